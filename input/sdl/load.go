//go:build (linux || darwin || windows) && !android && !ios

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
		lookup, err := openLibrary(name)
		if err == nil {
			return bind(name, lookup)
		}
		errs = append(errs, err)
	}
	return nil, fmt.Errorf("cannot load the SDL2 library (is it installed?): %w", errors.Join(errs...))
}

// bind fills a library through lookup, which returns 0 for a missing symbol.
func bind(name string, lookup func(symbol string) uintptr) (l *library, err error) {
	defer func() { // purego panics for a signature that it cannot call on this processor
		if cause := recover(); cause != nil {
			l, err = nil, fmt.Errorf("calling SDL on %s/%s: %v: %w", runtime.GOOS, runtime.GOARCH, cause, errors.ErrUnsupported)
		}
	}()
	l = &library{}
	fields := reflect.ValueOf(l).Elem()
	for _, field := range reflect.VisibleFields(fields.Type()) {
		if address := lookup(symbol(field)); address != 0 {
			purego.RegisterFunc(fields.FieldByIndex(field.Index).Addr().Interface(), address)
		} else if field.Tag.Get("since") == "" {
			return nil, fmt.Errorf("%s has no %s: want SDL2, version 2.0.9 or later", name, symbol(field))
		}
	}
	l.bindEveryTick(lookup)
	return l, nil
}

func symbol(field reflect.StructField) string {
	return cmp.Or(field.Tag.Get("symbol"), "SDL_"+field.Name)
}

// bindEveryTick binds anew the functions that each poll calls. What
// purego.RegisterFunc makes allocates on every call, and so would a fresh list
// of arguments.
func (l *library) bindEveryTick(lookup func(symbol string) uintptr) {
	kept := make([]uintptr, 5)
	call := func(address uintptr, args ...uintptr) uintptr {
		result, _, _ := purego.SyscallN(address, kept[:copy(kept, args)]...)
		return result
	}
	update, peep, axis := lookup("SDL_JoystickUpdate"), lookup("SDL_PeepEvents"), lookup("SDL_JoystickGetAxis")
	l.JoystickUpdate = func() { call(update) }
	l.JoystickGetAxis = func(h handle, index int32) int16 { return int16(call(axis, uintptr(h), uintptr(index))) }
	l.PeepEvents = func(events *event, count, action int32, from, to uint32) int32 {
		// What is passed to a func value lives on the heap, and so does not move.
		defer runtime.KeepAlive(events)
		return int32(call(peep, uintptr(unsafe.Pointer(events)), uintptr(count), uintptr(action), uintptr(from), uintptr(to)))
	}
}
