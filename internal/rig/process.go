package rig

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"runtime"
	"syscall"
	"time"
)

// A Process is a running child. On Linux it ends with its parent, even one
// that panics or is killed.
type Process struct {
	cmd  *exec.Cmd
	done chan struct{}
	err  error
}

// Spawn starts cmd.
func Spawn(cmd *exec.Cmd) (*Process, error) {
	p := &Process{cmd: cmd, done: make(chan struct{})}
	tieToParent(cmd)
	started := make(chan error)
	go func() {
		// The kernel ties a child to the thread that started it, so that
		// thread must stay for as long as the child does.
		runtime.LockOSThread()
		defer runtime.UnlockOSThread()
		err := cmd.Start()
		started <- err
		if err == nil {
			p.err = cmd.Wait()
			close(p.done)
		}
	}()
	if err := <-started; err != nil {
		return nil, err
	}
	return p, nil
}

// Done is closed once the process has ended.
func (p *Process) Done() <-chan struct{} { return p.done }

// Wait returns how the process ended. It kills one that outlasts limit.
func (p *Process) Wait(limit time.Duration) error {
	select {
	case <-p.done:
		return p.err
	case <-time.After(limit):
		_ = p.cmd.Process.Kill() // fails only if it has just ended
		<-p.done
		return fmt.Errorf("killed after %v: %w", limit, os.ErrDeadlineExceeded)
	}
}

// Stop asks the process to end, and kills it if it has not in five seconds.
func (p *Process) Stop() {
	_ = p.cmd.Process.Signal(syscall.SIGTERM) // Wait covers a failure
	_ = p.Wait(5 * time.Second)               // a stopped process has no verdict
}

// Output runs cmd for at most [Patience], and returns its standard output. The
// error holds the command's complaint.
func Output(cmd *exec.Cmd) (string, error) {
	var stdout, stderr Log
	cmd.Stdout, cmd.Stderr, cmd.WaitDelay = &stdout, &stderr, time.Second
	p, err := Spawn(cmd)
	if err == nil {
		err = p.Wait(Patience)
	}
	if err != nil && !errors.Is(err, exec.ErrWaitDelay) { // a server that it started may hold the pipes
		return "", fmt.Errorf("%v: %w\n%s", cmd, err, &stderr)
	}
	return stdout.String(), nil
}
