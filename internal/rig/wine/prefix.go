package wine

import (
	"crypto/sha256"
	"embed"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"strings"

	"github.com/ohashi-go/ohashi/internal/rig"
)

// libraries holds the source of each library that replaces Wine's.
//
//go:embed dll
var libraries embed.FS

// inPrefix returns a command of Wine's that works on the Windows in a folder.
func inPrefix(prefix, program string, args ...string) *exec.Cmd {
	cmd := exec.Command(program, args...)
	cmd.Env = append(cmd.Environ(), "WINEPREFIX="+prefix, "WINEDEBUG=-all", "DISPLAY=", "WAYLAND_DISPLAY=",
		"HOME="+prefix, // or Wine links the user's real folders
		"WINEDLLOVERRIDES=mscoree,mshtml,winemenubuilder.exe=;xinput1_4,bcryptprimitives=n")
	return cmd
}

// makePrefix makes a Windows in a new folder. Installing one takes seconds and 700 MB,
// so all share the system's files of a template.
func makePrefix(prefix string) error {
	template, err := findTemplate()
	if err != nil {
		return err
	}
	err = filepath.WalkDir(template, func(path string, entry fs.DirEntry, err error) error {
		if err != nil {
			return err
		}
		return imitate(path, entry, prefix+strings.TrimPrefix(path, template))
	})
	if err != nil {
		return err
	}
	return addLibraries(filepath.Join(prefix, "drive_c", "windows", "system32"))
}

// imitate links to a file, but copies the registry, which Wine writes to.
func imitate(from string, entry fs.DirEntry, to string) (err error) {
	switch {
	case entry.IsDir():
		return os.Mkdir(to, 0o700)
	case filepath.Ext(from) == ".reg":
		data, err := os.ReadFile(from)
		return errors.Join(err, os.WriteFile(to, data, 0o600))
	case entry.Type() == fs.ModeSymlink:
		if from, err = os.Readlink(from); err != nil {
			return err
		}
	}
	return os.Symlink(from, to)
}

// findTemplate returns a prefix in the user's cache folder, which it installs once
// for each version of Wine.
func findTemplate() (string, error) {
	cache, err := os.UserCacheDir()
	if err != nil {
		return "", err
	}
	version, err := rig.Output(exec.Command("wine", "--version"))
	if err != nil {
		return "", err
	}
	template := filepath.Join(cache, "ohashi", fmt.Sprintf("wine-%.4x", sha256.Sum256([]byte(version))))
	if _, err := os.Stat(template); err == nil {
		return template, nil
	}
	return template, install(template)
}

func install(template string) error {
	if err := os.MkdirAll(filepath.Dir(template), 0o755); err != nil {
		return err
	}
	work, err := os.MkdirTemp(filepath.Dir(template), "unpack.")
	if err != nil {
		return err
	}
	defer func() { _ = os.RemoveAll(work) }()
	if _, err := rig.Output(inPrefix(work, "wine", "wineboot", "--init")); err != nil {
		return err
	}
	if _, err := rig.Output(inPrefix(work, "wineserver", "--wait")); err != nil { // for the registry to be written
		return err
	}
	if err := os.Rename(work, template); !errors.Is(err, fs.ErrExist) { // another test may have been faster
		return err
	}
	return nil
}

func addLibraries(system32 string) error {
	sources, err := fs.Glob(libraries, "dll/*.c")
	if err != nil {
		return err
	}
	for _, source := range sources {
		text, err := libraries.Open(source)
		if err != nil {
			return err
		}
		library := filepath.Join(system32, strings.TrimSuffix(filepath.Base(source), ".c")+".dll")
		if err := os.RemoveAll(library); err != nil { // the link to Wine's own
			return err
		}
		cmd := exec.Command(compiler, "-shared", "-Wall", "-Werror", "-o", library)
		if exports, err := libraries.ReadFile(strings.TrimSuffix(source, ".c") + ".def"); err == nil { // for those by number
			if err := os.WriteFile(library+".def", exports, 0o600); err != nil {
				return err
			}
			cmd.Args = append(cmd.Args, library+".def")
		}
		cmd.Args = append(cmd.Args, "-x", "c", "-")
		cmd.Stdin = text
		if _, err := rig.Output(cmd); err != nil {
			return err
		}
	}
	return nil
}
