package profile

import (
	"errors"
	"io/fs"
	"runtime"
	"time"
)

const (
	heldPatience = 2 * time.Second // for a file that another program holds, as the go command has
	readPatience = 100 * time.Millisecond
)

// retry calls try until its error is not worth another call, or patience runs out
// after a second call. In a browser it never waits: that could block the page.
func retry(patience time.Duration, again func(error) bool, try func() error) error {
	start := time.Now()
	for pause := time.Millisecond; ; pause = min(2*pause, patience/8) {
		err := try()
		if err == nil || !again(err) || time.Since(start) > patience && pause > time.Millisecond || runtime.GOOS == "js" {
			return err
		}
		time.Sleep(pause)
	}
}

func whileHeld(try func() error) error { return retry(heldPatience, isHeld, try) }

// readError is a storage's failure, which says nothing of what the file holds.
type readError struct{ error }

func (e readError) Unwrap() error { return e.error }

// persist reads from any storage, and tries again after a failure.
func persist[T any](read func() (T, error)) (got T, err error) {
	isFailure := func(err error) bool {
		return !errors.Is(err, fs.ErrNotExist) && !errors.Is(err, errTooLarge) && !errors.Is(err, errNotRegular)
	}
	again := func(err error) bool { return isFailure(err) && !isHeld(err) } // Dir has waited for that
	err = retry(readPatience, again, func() (err error) {
		got, err = read()
		return err
	})
	if err != nil && isFailure(err) {
		err = readError{err}
	}
	return got, err
}
