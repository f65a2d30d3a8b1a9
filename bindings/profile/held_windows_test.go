package profile_test

import (
	"os"
	"path/filepath"
	"syscall"
	"testing"
	"time"

	"github.com/ohashi-go/ohashi/bindings/profile"
)

// hold opens a file as a scanner does, sharing only what it is told to.
func hold(t *testing.T, path string, share uint32) (release func()) {
	name, err := syscall.UTF16PtrFromString(path)
	check(t, err)
	handle, err := syscall.CreateFile(name, syscall.GENERIC_READ, share, nil, syscall.OPEN_EXISTING, 0, 0)
	check(t, err)
	return func() { _ = syscall.CloseHandle(handle) }
}

func TestAFileThatAScannerHoldsIsWaitedFor(t *testing.T) {
	folder := t.TempDir()
	storage, path := profile.Dir(folder), filepath.Join(folder, "p.toml")
	check(t, profile.NewStore(storage).Save("p", jumpOn(t, "J")))

	release := hold(t, path, 0)
	if _, err := os.ReadFile(path); err == nil {
		t.Fatal("the file is not held")
	}
	same(t, profile.NewStore(storage).Save("p", jumpOn(t, "K")) != nil, true)
	time.AfterFunc(300*time.Millisecond, release)
	same(t, loads(t, profile.NewStore(storage), "p", "J"), nil)

	time.AfterFunc(300*time.Millisecond, hold(t, path, syscall.FILE_SHARE_READ)) // in the way of the rename alone
	check(t, profile.NewStore(storage).Save("p", jumpOn(t, "K")))
	same(t, loads(t, profile.NewStore(storage), "p", "K"), nil)
	onlyFiles(t, storage, "p.toml", "p.toml.bak")
}
