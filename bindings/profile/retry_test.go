package profile_test

import (
	"errors"
	"io/fs"
	"slices"
	"testing"

	"github.com/ohashi-go/ohashi/bindings"
	"github.com/ohashi-go/ohashi/bindings/profile"
)

var errBusy = errors.New("in use by another program")

// flaky is a storage whose next reads fail.
type flaky struct {
	profile.Storage
	failures int
	err      error
}

func (f *flaky) Read(file string) ([]byte, error) {
	if f.failures > 0 {
		f.failures--
		return nil, f.err
	}
	return f.Storage.Read(file)
}

func onlyFiles(t failer, s profile.Storage, want ...string) {
	t.Helper()
	files, err := s.List()
	check(t, err)
	same(t, slices.Sorted(slices.Values(files)), want)
}

func TestOneFailedReadIsNotNoticed(t *testing.T) {
	for _, err := range []error{errBusy, fs.ErrPermission} {
		storage := &flaky{Storage: profile.Memory(), err: err}
		check(t, profile.NewStore(storage).Save("p", jumpOn(t, "J")))
		storage.failures = 1
		same(t, loads(t, profile.NewStore(storage), "p", "J"), nil)
		storage.failures = 1
		check(t, profile.NewStore(storage).Save("p", jumpOn(t, "K")))
		onlyFiles(t, storage, "p.toml", "p.toml.bak")
	}
}

func TestAFileThatStaysBusyFailsTheSaveAndIsNotForked(t *testing.T) {
	for _, err := range []error{errBusy, fs.ErrPermission} {
		storage := &flaky{Storage: profile.Memory(), err: err}
		store := profile.NewStore(storage)
		check(t, store.Save("p", jumpOn(t, "J")))
		storage.failures = 1000
		same(t, errors.Is(store.Save("p", jumpOn(t, "K")), err), true)
		storage.failures = 0
		check(t, store.Save("p", jumpOn(t, "K")))
		same(t, loads(t, store, "p", "K"), nil)
		onlyFiles(t, storage, "p.toml", "p.toml.bak")
	}
}

func TestAGameThatStartedWithoutTheFileAddsToIt(t *testing.T) {
	storage := &flaky{Storage: profile.Memory(), err: errBusy, failures: 1000}
	check(t, storage.Write("p.toml", []byte("# mine\n\n"+jump+"keyboard = 'J'\n"+options+"time_scale = 2\nrepeat_rate = 5")))
	store := profile.NewStore(storage)
	table, warnings := store.Load("p", defaults(t))
	mentions(t, warnings, "p.toml: in use")

	storage.failures = 0
	check(t, table.SetSetting(bindings.RepeatRate, 20))
	check(t, table.SetSetting(bindings.SwapSticks, 1))
	check(t, store.Save("p", table))
	check(t, table.SetSetting(bindings.SwapSticks, 0))
	check(t, store.Save("p", table))
	same(t, contents(t, storage, "p.toml"), "# mine\nversion = 1\n\n"+jump+"keyboard = [\"J\"]\n\n"+options+"time_scale = 2\nrepeat_rate = 20\n")
}
