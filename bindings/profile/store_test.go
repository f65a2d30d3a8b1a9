package profile_test

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/ohashi-go/ohashi/bindings"
	"github.com/ohashi-go/ohashi/bindings/profile"
)

// jumpOn returns the defaults with one change.
func jumpOn(t failer, key string) bindings.Table {
	table, _ := read(t, "play.jump = {gamepad = [], keyboard = '"+key+"'}", defaults(t))
	return table
}

func loads(t failer, store *profile.Store, name, jump string) []error {
	t.Helper()
	table, warnings := store.Load(name, defaults(t))
	same(t, bound(t, table, "play.jump"), "["+jump+"]")
	return warnings
}

func contents(t failer, s profile.Storage, file string) string {
	t.Helper()
	data, err := s.Read(file)
	check(t, err)
	return string(data)
}

func TestANewProfileIsTheDefaultsWithNoWarning(t *testing.T) {
	same(t, loads(t, profile.NewStore(profile.Dir(filepath.Join(t.TempDir(), "new"))), "p", "Space Pad.South"), nil)
}

func TestAnUnusableFileIsNeverOverwritten(t *testing.T) {
	for why, bad := range map[string]string{
		"not valid TOML": "[play.jump", "newer": "version = 2", "4 MiB": strings.Repeat("\n", 5<<20), "p.toml:1": "\x00\x00\x00\x00",
	} {
		storage := profile.Memory()
		store := profile.NewStore(storage)
		check(t, store.Save("p", jumpOn(t, "J")))
		check(t, storage.Write("p.toml", []byte(bad)))
		mentions(t, loads(t, store, "p", "J"), why, "p.toml.bak")
		mentions(t, store.Warnings("p"), why)

		for _, key := range []string{"K", "L"} {
			check(t, profile.NewStore(storage).Save("p", jumpOn(t, key))) // with no Load before it
			mentions(t, loads(t, store, "p", key), why, "p.2.toml")
		}
		check(t, storage.Write("p.2.toml", []byte(bad)))
		loads(t, store, "p", "K")
		check(t, store.Save("p", jumpOn(t, "M")))
		loads(t, store, "p", "M")
		same(t, contents(t, storage, "p.toml") == bad && contents(t, storage, "p.2.toml") == bad, true)
		names, err := store.Names()
		check(t, err)
		same(t, names, []string{"p"})
	}
}

func TestDeletingAFileGoesBack(t *testing.T) {
	folder := t.TempDir()
	storage := profile.Dir(folder)
	store := profile.NewStore(storage)
	check(t, storage.Write("p.toml", []byte("[")))
	mentions(t, loads(t, store, "p", "Space Pad.South"), "p.toml:1")
	check(t, store.Save("p", jumpOn(t, "K")))

	check(t, storage.Write("p.toml", []byte(profileText(t, jumpOn(t, "J")))))
	mentions(t, loads(t, store, "p", "K"), "delete it")
	check(t, os.Remove(filepath.Join(folder, "p.2.toml")))
	same(t, loads(t, store, "p", "J"), nil)
	check(t, store.Save("p", jumpOn(t, "L")))
	check(t, os.Remove(filepath.Join(folder, "p.toml")))
	same(t, loads(t, store, "p", "Space Pad.South"), nil)
}

func TestASaveWithNoLoadKeepsTheOldFileAndItsUnknownEntries(t *testing.T) {
	const typed = "# mine\n[car.horn]\nkeyboard = 'H'\n"
	storage := profile.Memory()
	check(t, storage.Write("p.toml", []byte(typed)))
	for range 2 { // a save that changes nothing must not push out the copy
		check(t, profile.NewStore(storage).Save("p", jumpOn(t, "J")))
	}
	mentions(t, contents(t, storage, "p.toml"), "[car.horn]", `"J"`)
	same(t, contents(t, storage, "p.toml.bak"), typed)
}

// faulty is a storage that cannot read or write one file.
type faulty struct {
	profile.Storage
	unreadable, unwritable string
}

func (f faulty) Read(file string) ([]byte, error) {
	if file == f.unreadable {
		return nil, fs.ErrPermission
	}
	return f.Storage.Read(file)
}

func (f faulty) Write(file string, data []byte) error {
	if file == f.unwritable {
		return fs.ErrPermission
	}
	return f.Storage.Write(file, data)
}

func TestAFaultyStorageLeavesTheOldFileWhole(t *testing.T) {
	for _, f := range []faulty{{unwritable: "p.toml"}, {unwritable: "p.toml.bak"}, {unreadable: "p.toml"}} {
		f.Storage = profile.Memory()
		check(t, profile.NewStore(f.Storage).Save("p", jumpOn(t, "J")))
		err := profile.NewStore(f).Save("p", jumpOn(t, "K"))
		same(t, errors.Is(err, fs.ErrPermission), f.unwritable != "")
		same(t, contents(t, f.Storage, "p.toml"), profileText(t, jumpOn(t, "J")))
	}
}

func TestHostileNamesNeitherLeaveTheFolderNorCollide(t *testing.T) {
	names := []string{
		"ann", "Ann", "aNN", "Ann+1", "ann.2", "ann.toml", "../x", `..\x`, "/etc/x", ".", "..", "a/b", "a%2fb", "C:x",
		"a\"b'", "a\nb", "\x00", "\xff", "con", "Con", "cON", "COM1", "nul ", " a", "a ", "a b", "\u00e9", "e\u0301",
		strings.Repeat("é", 32), strings.Repeat("A", 64),
	}
	parent := t.TempDir()
	storage := profile.Dir(filepath.Join(parent, "store"))
	store := profile.NewStore(storage)
	for _, name := range names {
		check(t, store.Save(name, jumpOn(t, "J")))
	}
	got, err := store.Names()
	check(t, err)
	same(t, got, slices.Sorted(slices.Values(names)))

	files, err := storage.List()
	check(t, err)
	unsafe, distinct := regexp.MustCompile(`[^a-z0-9 %+._-]|^[. ]| \.|^(con|nul|com1)\.`), map[string]bool{}
	for _, file := range files {
		distinct[strings.ToLower(file)] = true
		same(t, unsafe.FindString(strings.ToLower(file)), "")
	}
	same(t, len(distinct), 2*len(names))
	outside, err := os.ReadDir(parent)
	check(t, err)
	same(t, len(outside), 1)

	for _, name := range []string{"", strings.Repeat("a", 65)} {
		mentions(t, store.Save(name, defaults(t)), "1 to 64 bytes")
		mentions(t, loads(t, store, name, "Space Pad.South"), "1 to 64 bytes")
	}
	mentions(t, storage.Write("../x", nil), "not the name of a file")
}

func TestOpenUsesTheConfigFolder(t *testing.T) {
	if runtime.GOOS != "linux" {
		t.Skip("the config folder is moved through XDG_CONFIG_HOME")
	}
	config := t.TempDir()
	t.Setenv("XDG_CONFIG_HOME", config)
	check(t, profile.Open("../game").Save("p", jumpOn(t, "J")))
	mentions(t, contents(t, profile.Dir(config+"/%2e%2e%2fgame/controls"), "p.toml"), `"J"`)

	t.Setenv("XDG_CONFIG_HOME", "")
	t.Setenv("HOME", "")
	mentions(t, loads(t, profile.Open("game"), "p", "Space Pad.South"), "no config folder")
	mentions(t, profile.Open("game").Save("p", defaults(t)), "no config folder")
}
