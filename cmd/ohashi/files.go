package main

import (
	"bytes"
	"errors"
	"flag"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"

	"github.com/ohashi-go/ohashi/bindings"
	"github.com/ohashi-go/ohashi/bindings/profile"
	"github.com/ohashi-go/ohashi/input/mapping"
)

// files are the paths that play and check both take.
type files struct{ table, profile, mappings string }

func (f *files) define(flags *flag.FlagSet) {
	flags.StringVar(&f.table, "table", "", "the `file` with the game's actions and default bindings (required)")
	flags.StringVar(&f.profile, "profile", "", "a `file` with a player's changes")
	flags.StringVar(&f.mappings, "mappings", "", "a `file` of SDL mapping lines")
}

// withFile calls read with the contents of a file.
func withFile(path string, read func(io.Reader) error) error {
	f, err := os.Open(path)
	if err != nil {
		return err
	}
	return errors.Join(read(f), f.Close())
}

func (f *files) readTable() (t bindings.Table, err error) {
	if f.table == "" {
		return t, wrongCall("-table is required")
	}
	err = withFile(f.table, func(r io.Reader) (err error) {
		t, err = profile.ReadTable(f.table, r)
		return err
	})
	return t, err
}

// readProfile prints its warnings. After an error the table is the defaults.
func (f *files) readProfile(defaults bindings.Table) (t bindings.Table, err error) {
	t = defaults
	if f.profile == "" {
		return t, nil
	}
	var warnings []error
	err = withFile(f.profile, func(r io.Reader) (err error) {
		t, warnings, err = profile.Read(f.profile, r, defaults)
		return err
	})
	warn(warnings...)
	return t, err
}

// readMappings loads a file, unless path is empty, and then the lines of the
// environment, which win as they do in SDL. It prints its warnings.
func readMappings(path string) (*mapping.DB, error) {
	db := new(mapping.DB)
	if path != "" {
		err := withFile(path, func(r io.Reader) error {
			warnings, err := db.Load(path, r)
			warn(warnings...)
			return err
		})
		if err != nil {
			return nil, err
		}
	}
	warnings, err := db.LoadEnv()
	if err != nil {
		warnings = append(warnings, err)
	}
	warn(warnings...)
	return db, nil
}

// checkDistinct keeps an output from destroying one of the inputs.
func checkDistinct(output string, inputs ...string) error {
	out, err := os.Stat(output)
	for _, input := range inputs {
		if in, inErr := os.Stat(input); err == nil && inErr == nil && os.SameFile(in, out) {
			return wrongCall(fmt.Sprintf("saving would overwrite the input %s", input))
		}
	}
	return nil
}

// checkReplaceable refuses a file that is there, and that a profile must not replace.
func checkReplaceable(path string, t bindings.Table) error {
	data, err := profile.Dir(filepath.Dir(path)).Read(filepath.Base(path))
	if errors.Is(err, fs.ErrNotExist) {
		return nil
	}
	if err == nil {
		_, _, err = profile.Read(path, bytes.NewReader(data), t)
	}
	if err != nil {
		return fmt.Errorf("will not overwrite %s, so give -save another file: %w", path, err)
	}
	return nil
}

func saveProfile(path string, t bindings.Table) error {
	if err := checkReplaceable(path, t); err != nil {
		return err
	}
	var data bytes.Buffer
	err := profile.Write(&data, t)
	if err == nil {
		err = profile.Dir(filepath.Dir(path)).Write(filepath.Base(path), data.Bytes())
	}
	if err != nil {
		return fmt.Errorf("cannot save %s: %w", path, err)
	}
	return nil
}
