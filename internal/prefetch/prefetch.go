// Package prefetch brings what a tick reads into the cache, all at once.
//
// A game sleeps between ticks, so each finds its data in main memory. Following one
// pointer after another then waits for each line in turn, some 55 ns. Loads from a
// flat list overlap, and take a fifth of that. No result depends on any of this.
package prefetch

import (
	"reflect"
	"slices"
	"unsafe"
)

const (
	lineSize = 64
	// Only the start of each is read. A struct has the fields of every tick there, and
	// the processor sees the rest of an array coming.
	mostOfStruct = 192
	mostOfArray  = 1536
)

// List has an address in each of some cache lines. The zero List is empty.
type List struct {
	lines []*byte
	sum   byte // keeps the compiler from dropping the loads
}

// Of lists the struct that root points to, and all that is reached from there through
// fields with the tag `tick:"hot"`. The list holds until those point elsewhere.
func Of(root reflect.Value) List {
	w := walker{listed: map[uintptr]bool{}, seen: map[visit]bool{}}
	w.walk(root)
	return List{lines: slices.Clone(w.lines)}
}

// Run reads each line. It is no data race, since what it reads is thrown away.
//
//go:norace
func (l *List) Run() {
	var sum byte
	for _, line := range l.lines {
		sum += *line
	}
	l.sum = sum
}

type walker struct {
	lines  []*byte
	listed map[uintptr]bool
	seen   map[visit]bool
}

type visit struct {
	at   unsafe.Pointer
	kind reflect.Type
}

func (w *walker) walk(v reflect.Value) {
	switch v.Kind() {
	case reflect.Interface:
		w.walk(v.Elem())
	case reflect.Pointer:
		if here := (visit{v.UnsafePointer(), v.Type()}); !v.IsNil() && !w.seen[here] {
			w.seen[here] = true
			w.add(here.at, min(v.Type().Elem().Size(), 1))
			w.walk(v.Elem())
		}
	case reflect.Slice:
		w.add(v.UnsafePointer(), min(uintptr(max(v.Len(), min(v.Cap(), 1)))*v.Type().Elem().Size(), mostOfArray))
		for i := 0; i < v.Len() && v.Type().Elem().Kind() == reflect.Pointer; i++ {
			w.walk(v.Index(i))
		}
	case reflect.Struct:
		if v.CanAddr() {
			w.add(v.Addr().UnsafePointer(), min(v.Type().Size(), mostOfStruct))
		}
		for i := range v.NumField() {
			if v.Type().Field(i).Tag.Get("tick") == "hot" {
				w.walk(v.Field(i))
			}
		}
	}
}

func (w *walker) add(start unsafe.Pointer, size uintptr) {
	for offset := uintptr(0); offset < size; {
		at := unsafe.Add(start, offset)
		if line := uintptr(at) / lineSize; !w.listed[line] {
			w.listed[line] = true
			w.lines = append(w.lines, (*byte)(at))
		}
		offset += lineSize - uintptr(at)%lineSize
	}
}
