package profile_test

import (
	"bufio"
	"errors"
	"fmt"
	"io/fs"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"syscall"
	"testing"
	"time"

	"github.com/ohashi-go/ohashi/bindings"
	"github.com/ohashi-go/ohashi/bindings/profile"
	"github.com/ohashi-go/ohashi/internal/rig"
)

const folderVariable = "OHASHI_TEST_FOLDER"

// inChild returns a command that runs the calling test again, on a folder.
func inChild(t *testing.T, folder string) *exec.Cmd {
	cmd := exec.Command(os.Args[0], "-test.run=^"+t.Name()+"$")
	cmd.Env = append(os.Environ(), folderVariable+"="+folder)
	cmd.SysProcAttr = &syscall.SysProcAttr{Pdeathsig: syscall.SIGKILL}
	return cmd
}

func TestAKilledSaveLeavesTheOldProfileOrTheNew(t *testing.T) {
	rig.Slow(t)
	t.Parallel()
	game, tables := defaults(t), []bindings.Table{jumpOn(t, "J"), jumpOn(t, "K")}
	if folder := os.Getenv(folderVariable); folder != "" {
		store := profile.NewStore(profile.Dir(folder))
		fmt.Println("saving")
		for i := 0; ; i++ {
			check(t, store.Save("p", tables[i%2]))
		}
	}
	folder, seen := t.TempDir(), map[string]int{}
	store := profile.NewStore(profile.Dir(folder))
	start := time.Now()
	check(t, store.Save("p", tables[0]))
	saveTime := min(time.Since(start), 20*time.Millisecond)
	for range 200 {
		child := inChild(t, folder)
		out, err := child.StdoutPipe()
		check(t, err)
		check(t, child.Start())
		_, err = bufio.NewReader(out).ReadString('\n')
		time.Sleep(rand.N(4 * saveTime))
		check(t, errors.Join(err, child.Process.Kill()))
		mentions(t, child.Wait(), "killed")

		table, warnings := store.Load("p", game)
		same(t, warnings, nil)
		seen[bound(t, table, "play.jump")]++
	}
	same(t, seen["[J]"]+seen["[K]"], 200)
	t.Log(seen)
}

func TestAFullDiskOrAReadOnlyFolderLeavesTheOldFileWhole(t *testing.T) {
	if folder := os.Getenv(folderVariable); folder != "" {
		store, table := profile.NewStore(profile.Dir(folder)), jumpOn(t, "K")
		var limit syscall.Rlimit
		check(t, syscall.Getrlimit(syscall.RLIMIT_FSIZE, &limit))
		check(t, syscall.Setrlimit(syscall.RLIMIT_FSIZE, &syscall.Rlimit{Cur: 20, Max: limit.Max}))
		full := store.Save("p", table)
		check(t, syscall.Setrlimit(syscall.RLIMIT_FSIZE, &limit))
		same(t, errors.Is(full, syscall.EFBIG), true)

		check(t, os.Chmod(folder, 0o555))
		if os.Geteuid() == 0 { // root may write anywhere
			check(t, syscall.Seteuid(65534))
			defer func() { check(t, syscall.Seteuid(0)) }()
		}
		same(t, errors.Is(store.Save("p", table), fs.ErrPermission), true)
		return
	}
	folder := t.TempDir()
	store := profile.NewStore(profile.Dir(folder))
	check(t, store.Save("p", jumpOn(t, "J")))
	if out, err := inChild(t, folder).CombinedOutput(); err != nil {
		t.Errorf("%v: %s", err, out)
	}
	check(t, os.Chmod(folder, 0o755))
	same(t, loads(t, store, "p", "J"), nil)
	files, err := profile.Dir(folder).List()
	check(t, err)
	same(t, files, []string{"p.toml", "p.toml.bak"})
}

func TestAWriteKeepsLinksAndPermissions(t *testing.T) {
	folder := t.TempDir()
	storage, target := profile.Dir(folder), filepath.Join(folder, "target")
	check(t, os.WriteFile(target, nil, 0o600))
	check(t, os.Symlink(target, filepath.Join(folder, "link")))
	check(t, storage.Write("link", []byte("new")))
	same(t, contents(t, storage, "target"), "new")
	info, err := os.Stat(target)
	check(t, err)
	same(t, info.Mode(), 0o600)

	check(t, os.Chmod(target, 0o400))
	same(t, errors.Is(storage.Write("link", nil), fs.ErrPermission), true)
}
