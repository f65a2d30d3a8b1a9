package profile

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"slices"
	"sync"

	"github.com/ohashi-go/ohashi/bindings"
)

// Store keeps a game's profiles by name. A name is any text of 1 to 64 bytes,
// and letter case counts. Any goroutine may use a store.
//
// The profile "ann" is the file ann.toml, and ann.toml.bak is what that held
// before the latest save. A file that is no profile, is from a newer version or is
// closed to this user is never overwritten: saves go to ann.2.toml instead, which is
// loaded from then on, until the player deletes it.
//
// Any other failed read is tried again for a moment. If it lasts, a load falls back
// on the copy and a save fails. Once the file can be read, a save adds to it what
// the player has changed since.
type Store struct {
	given Storage

	mu       sync.Mutex
	warnings map[string][]error
	seen     map[string]bool // the files that have been read or written
	// partial has the profiles whose file could not be read for the table in use:
	// what that table held when it was last loaded or saved.
	partial map[string]bindings.Changes
}

// Open returns the store of a game: the folder GAME/controls in the user's
// config folder, or localStorage in a browser. The game's name is escaped as a
// profile's is. Open touches nothing; failures show in [Store.Load] and [Store.Save].
func Open(game string) *Store {
	folder, err := escape(game)
	if err != nil {
		return NewStore(unavailable{fmt.Errorf("game: %w", err)})
	}
	return NewStore(userStorage(folder))
}

// NewStore returns a store that keeps its files in s.
func NewStore(s Storage) *Store {
	return &Store{given: s}
}

func (s *Store) storage() Storage {
	if s.given == nil {
		return unavailable{errors.New("the store has no storage: get it from Open or NewStore")}
	}
	return s.given
}

// NameFor returns the usual name of a seat's profile: "player1" for index 0.
// The controls screen saves under it by default.
func NameFor(seatIndex int) string { return fmt.Sprint("player", seatIndex+1) }

// Load returns the defaults with a profile's changes, and warnings to show to the
// player. The table is always usable: for a file that is not, it is the last good
// copy or the defaults. A profile that was never saved gives no warning.
func (s *Store) Load(name string, defaults bindings.Table) (bindings.Table, []error) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.prepare()
	t, warnings := s.load(name, defaults)
	s.warnings[name] = slices.Clone(warnings)
	delete(s.partial, name)
	if len(warnings) > 0 && errors.As(warnings[0], new(readError)) {
		s.partial[name] = t.Changes()
	}
	return t, warnings
}

func (s *Store) prepare() {
	if s.warnings == nil {
		s.warnings, s.seen, s.partial = map[string][]error{}, map[string]bool{}, map[string]bindings.Changes{}
	}
}

func (s *Store) load(name string, defaults bindings.Table) (_ bindings.Table, warnings []error) {
	files, err := s.files(name)
	if err != nil {
		warnings = append(warnings, fmt.Errorf("cannot look for the profile %q: %w", excerpt(name), err))
	}
	for i, file := range files {
		for _, candidate := range []string{file.String(), file.backup()} {
			f, err := s.read(candidate, defaults)
			if errors.Is(err, fs.ErrNotExist) {
				break // so deleting a profile resets it, whatever copy is left
			}
			if err != nil {
				warnings = append(warnings, err)
				continue
			}
			if candidate == file.backup() || i > 0 {
				warnings = append(warnings, fmt.Errorf("%s: this last good copy is in use", candidate))
			} else if len(files) > 1 {
				warnings = append(warnings, s.explainStandIn(file, files[1], defaults)...)
			}
			return f.table, append(warnings, f.warnings...)
		}
	}
	return defaults, warnings
}

// explainStandIn warns that a file is passed over, unless it has been deleted.
func (s *Store) explainStandIn(standIn, passed profileFile, defaults bindings.Table) (warnings []error) {
	_, err := s.read(passed.String(), defaults)
	if errors.Is(err, fs.ErrNotExist) {
		return nil
	}
	if err != nil {
		warnings = append(warnings, err)
	}
	return append(warnings, fmt.Errorf("%v: it is in use in place of %v; delete it to go back to that", standIn, passed))
}

// Save writes what the player has changed in t. After an error the profile is as it was.
func (s *Store) Save(name string, t bindings.Table) error {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.prepare()
	if err := s.save(name, t); err != nil {
		return fmt.Errorf("cannot save the profile %q: %w", excerpt(name), err)
	}
	if _, ok := s.partial[name]; ok {
		s.partial[name] = t.Changes()
	}
	return nil
}

func (s *Store) save(name string, t bindings.Table) error {
	files, err := s.files(name)
	if err != nil {
		return err
	}
	file := files[0]
	old, err := s.read(file.String(), t)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		if s.mayPass(file.String(), err) {
			return err
		}
		file.number++
		if _, taken := s.fetch(file.String()); !errors.Is(taken, fs.ErrNotExist) {
			return err
		}
	}
	if known, ok := s.partial[name]; ok && old.data != nil {
		t = carryOver(known, t, old.table)
	}

	// A table that was never loaded must not cost the file its unknown entries.
	changes := t.Changes()
	changes.Unknown = cmp.Or(changes.Unknown, old.table.Changes().Unknown)
	var data bytes.Buffer
	if err := writeProfile(&data, t, changes); err != nil || bytes.Equal(data.Bytes(), old.data) {
		return err
	}
	if err := s.backUp(file, t, old.data, data.Bytes()); err != nil {
		return err
	}
	err = s.storage().Write(file.String(), data.Bytes())
	s.seen[file.String()] = s.seen[file.String()] || err == nil
	return err
}

// mayPass reports whether an error says nothing of the file itself. A refusal
// counts as lasting, unless this store has had the file before.
func (s *Store) mayPass(file string, err error) bool {
	return errors.As(err, new(readError)) && (s.seen[file] || !errors.Is(err, fs.ErrPermission))
}

// backUp keeps what a file holds. For a first save it keeps the new contents, so
// that there is always a good copy. A copy that cannot be read is left alone too.
func (s *Store) backUp(file profileFile, t bindings.Table, old, fresh []byte) error {
	_, err := s.read(file.backup(), t)
	missing := errors.Is(err, fs.ErrNotExist)
	switch {
	case len(old) > 0 && (missing || err == nil):
		return s.storage().Write(file.backup(), old)
	case missing:
		return s.storage().Write(file.backup(), fresh)
	}
	return nil
}

// Warnings returns what the latest [Store.Load] of a profile returned.
func (s *Store) Warnings(name string) []error {
	s.mu.Lock()
	defer s.mu.Unlock()
	return slices.Clone(s.warnings[name])
}

// Names returns the names of the profiles that have been saved, sorted.
func (s *Store) Names() ([]string, error) {
	s.mu.Lock()
	defer s.mu.Unlock()
	all, err := persist(s.storage().List)
	var names []string
	for _, file := range all {
		if name, _ := parseFileName(file); name != "" {
			names = append(names, name)
		}
	}
	slices.Sort(names)
	return slices.Compact(names), err
}

// files returns a profile's files, the latest first. The last need not exist.
func (s *Store) files(name string) ([]profileFile, error) {
	stem, err := escape(name)
	if err != nil {
		return nil, err
	}
	all, err := persist(s.storage().List)
	files := []profileFile{{stem, 1}}
	for _, file := range all {
		if _, f := parseFileName(file); f.stem == stem && f.number > 1 {
			files = append(files, f)
		}
	}
	slices.SortFunc(files, func(a, b profileFile) int { return b.number - a.number })
	return files, err
}

// stored is a file that could be used.
type stored struct {
	data     []byte
	table    bindings.Table
	warnings []error
}

func (s *Store) fetch(file string) ([]byte, error) {
	data, err := persist(func() ([]byte, error) { return s.storage().Read(file) })
	s.seen[file] = s.seen[file] || err == nil
	return data, err
}

func (s *Store) read(file string, defaults bindings.Table) (stored, error) {
	data, err := s.fetch(file)
	if err != nil {
		return stored{}, fmt.Errorf("%s: %w", file, err)
	}
	t, warnings, err := Read(file, bytes.NewReader(data), defaults)
	if err != nil {
		return stored{}, err
	}
	return stored{data, t, warnings}, nil
}
