package profile

import (
	"io/fs"
	"maps"
	"slices"
	"sync"
)

// Storage is where a [Store] keeps its files. A game with a save system of its
// own implements it. A store's file names are plain ASCII, with no folders.
type Storage interface {
	// Read returns a file's contents. For a missing file the error wraps [fs.ErrNotExist].
	Read(file string) ([]byte, error)
	// Write creates or replaces a file, all at once or not at all.
	Write(file string, data []byte) error
	// List returns the names of all files, in any order.
	List() ([]string, error)
}

// Memory returns an empty storage that lasts as long as the process, for tests and replays.
func Memory() Storage { return &memory{files: map[string]string{}} }

type memory struct {
	mu    sync.Mutex
	files map[string]string
}

func (m *memory) Read(file string) ([]byte, error) {
	m.mu.Lock()
	defer m.mu.Unlock()
	text, ok := m.files[file]
	if !ok {
		return nil, fs.ErrNotExist
	}
	return []byte(text), nil
}

func (m *memory) Write(file string, data []byte) error {
	m.mu.Lock()
	defer m.mu.Unlock()
	m.files[file] = string(data)
	return nil
}

func (m *memory) List() ([]string, error) {
	m.mu.Lock()
	defer m.mu.Unlock()
	return slices.Sorted(maps.Keys(m.files)), nil
}

// unavailable is a storage that could not be had. It holds nothing, and says why when listed.
type unavailable struct{ err error }

func (u unavailable) Read(string) ([]byte, error) { return nil, fs.ErrNotExist }
func (u unavailable) Write(string, []byte) error  { return u.err }
func (u unavailable) List() ([]string, error)     { return nil, u.err }
