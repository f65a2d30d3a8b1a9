package profile

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"time"
)

const (
	tempPrefix = ".ohashi-saving-"
	staleAfter = time.Hour // no save takes as long, so such a temporary file is from a crash
)

// Dir returns a storage in a folder, which the first write makes. A write goes to
// a temporary file, is flushed to the disk and then renamed. It follows a symbolic
// link, keeps the file's permissions, and refuses a read-only file.
//
// On Windows a virus scanner or sync client may hold a file for a moment. Reads and
// renames then try again, for up to two seconds.
func Dir(path string) Storage { return dir(filepath.Clean(path)) }

type dir string

func (d dir) path(file string) (string, error) {
	if !filepath.IsLocal(file) || filepath.Base(file) != file {
		return "", fmt.Errorf("%q is not the name of a file in %s", file, d)
	}
	return filepath.Join(string(d), file), nil
}

func (d dir) Read(file string) (data []byte, err error) {
	path, err := d.path(file)
	if err != nil {
		return nil, err
	}
	if _, err := regularMode(path); err != nil {
		return nil, err
	}
	err = whileHeld(func() (err error) {
		data, err = readFile(path)
		return err
	})
	return data, err
}

func readFile(path string) ([]byte, error) {
	f, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	data, err := io.ReadAll(io.LimitReader(f, maxSize+1))
	if len(data) > maxSize {
		data, err = nil, errTooLarge
	}
	return data, errors.Join(err, f.Close())
}

var errNotRegular = errors.New("not a regular file")

// regularMode refuses folders, devices, and pipes, which would block.
func regularMode(path string) (fs.FileMode, error) {
	var info fs.FileInfo
	err := whileHeld(func() (err error) {
		info, err = os.Stat(path)
		return err
	})
	if err != nil {
		return 0, err
	}
	if !info.Mode().IsRegular() {
		return 0, fmt.Errorf("%s is %w", path, errNotRegular)
	}
	return info.Mode().Perm(), nil
}

func (d dir) Write(file string, data []byte) error {
	path, err := d.path(file)
	if err != nil {
		return err
	}
	if target, err := filepath.EvalSymlinks(path); err == nil {
		path = target
	}
	mode, err := regularMode(path)
	switch {
	case errors.Is(err, fs.ErrNotExist):
		mode, err = 0o644, os.MkdirAll(string(d), 0o755)
	case err == nil && mode&0o200 == 0:
		err = &fs.PathError{Op: "write", Path: path, Err: fs.ErrPermission}
	}
	if err != nil {
		return err
	}
	removeStale(filepath.Dir(path))
	return replace(path, data, mode)
}

func replace(path string, data []byte, mode fs.FileMode) error {
	temp, err := os.CreateTemp(filepath.Dir(path), tempPrefix)
	if err != nil {
		return err
	}
	_ = temp.Chmod(mode) // not every file system has modes
	_, err = temp.Write(data)
	if err = errors.Join(err, temp.Sync(), temp.Close()); err == nil {
		err = whileHeld(func() error { return os.Rename(temp.Name(), path) })
	}
	if err != nil {
		return errors.Join(err, os.Remove(temp.Name()))
	}
	// This makes the rename outlast a power cut, on the systems that allow it.
	if folder, err := os.Open(filepath.Dir(path)); err == nil {
		_, _ = folder.Sync(), folder.Close()
	}
	return nil
}

// removeStale tidies up after saves that were cut short. A failure only leaves litter.
func removeStale(folder string) {
	entries, _ := os.ReadDir(folder)
	for _, entry := range entries {
		if !strings.HasPrefix(entry.Name(), tempPrefix) {
			continue
		}
		if info, err := entry.Info(); err == nil && time.Since(info.ModTime()) > staleAfter {
			_ = os.Remove(filepath.Join(folder, entry.Name()))
		}
	}
}

func (d dir) List() ([]string, error) {
	entries, err := os.ReadDir(string(d))
	if errors.Is(err, fs.ErrNotExist) {
		return nil, nil
	}
	var files []string
	for _, entry := range entries {
		files = append(files, entry.Name())
	}
	return files, err
}
