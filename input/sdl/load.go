//go:build (linux || darwin || windows) && (amd64 || arm64 || loong64 || ppc64le) && !android && !ios

package sdl

import (
	"cmp"
	"errors"
	"fmt"
	"reflect"
	"runtime"
	"unsafe"

	"github.com/ebitengine/purego"
)

// load finds SDL and binds its functions. The library is never unloaded, since
// the system may still hold callbacks into it.
func load(path string) (*library, error) {
	names := []string{path}
	if path == "" {
		names = usualNames()
	}
	var errs []error
	for _, name := range names {
		l, err := loadFile(name)
		if err == nil {
			return l, nil
		}
		errs = append(errs, err)
	}
	return nil, fmt.Errorf("cannot load the SDL2 library, nor SDL3 (is one installed?): %w", errors.Join(errs...))
}

func loadFile(name string) (*library, error) {
	lookup, err := openLibrary(name)
	if err != nil {
		return nil, err
	}
	l, b := &library{dialect: &sdl2{}}, binder{lookup, "sdl2"}
	if lookup("SDL_UpdateJoysticks") != 0 {
		l.dialect, b.tag = &sdl3{}, "sdl3"
	}
	if missing := cmp.Or(b.bind(reflect.ValueOf(&l.functions)), b.bind(reflect.ValueOf(l.dialect))); missing != "" {
		return nil, fmt.Errorf("%s has no %s: want SDL2, version 2.0.9 or later, or SDL3", name, missing)
	}
	b.bindEveryTick(&l.functions)
	return l, nil
}

// A binder finds the functions of one version of SDL.
type binder struct {
	lookup func(symbol string) uintptr // returns 0 for a missing one
	tag    string                      // the struct tag that renames a function in this version
}

func (b binder) symbol(field reflect.StructField) string {
	return "SDL_" + cmp.Or(field.Tag.Get(b.tag), field.Name)
}

// bind fills the struct that pointer points to, or returns a symbol that it cannot do without.
func (b binder) bind(pointer reflect.Value) (missing string) {
	for _, field := range reflect.VisibleFields(pointer.Elem().Type()) {
		if address := b.lookup(b.symbol(field)); address != 0 {
			purego.RegisterFunc(pointer.Elem().FieldByIndex(field.Index).Addr().Interface(), address)
		} else if field.Tag.Get("since") == "" {
			return b.symbol(field)
		}
	}
	return ""
}

// bindEveryTick binds anew the functions that each poll calls. What
// purego.RegisterFunc makes allocates on every call, and so would a fresh list
// of arguments.
func (b binder) bindEveryTick(f *functions) {
	kept := make([]uintptr, 5)
	call := func(address uintptr, args ...uintptr) uintptr {
		result, _, _ := purego.SyscallN(address, kept[:copy(kept, args)]...)
		return result
	}
	address := func(name string) uintptr {
		field, _ := reflect.TypeFor[functions]().FieldByName(name)
		return b.lookup(b.symbol(field))
	}
	update, peep, axis := address("UpdateJoysticks"), address("PeepEvents"), address("GetJoystickAxis")
	f.UpdateJoysticks = func() { call(update) }
	f.GetJoystickAxis = func(h handle, index int32) int16 { return int16(call(axis, uintptr(h), uintptr(index))) }
	f.PeepEvents = func(events *uint64, count, action int32, from, to uint32) int32 {
		// What is passed to a func value lives on the heap, and so does not move.
		defer runtime.KeepAlive(events)
		return int32(call(peep, uintptr(unsafe.Pointer(events)), uintptr(count), uintptr(action), uintptr(from), uintptr(to)))
	}
}
