package main

import (
	"reflect"
	"unsafe"
)

// cacheLine is the smallest in use, in bytes.
const cacheLine = 64

// A footprint is a byte in each cache line of the memory that a value reaches.
//
// The state of direct and floor is Ebitengine's, which any earlier read warms.
// Ohashi's is its own, and a rehearsal would use up the tick's input. Left cold,
// its time would measure what other processes did to the caches meanwhile.
type footprint struct {
	bytes []*byte
	sum   byte // keeps the reads from being dropped

	lines map[uintptr]bool
	seen  map[reference]bool
}

type reference struct {
	address unsafe.Pointer
	to      reflect.Type
	count   int
}

func newFootprint(root reflect.Value) *footprint {
	f := &footprint{lines: map[uintptr]bool{}, seen: map[reference]bool{}}
	f.walk(root)
	return f
}

// touch brings the memory into the caches.
func (f *footprint) touch() {
	for _, b := range f.bytes {
		f.sum += *b
	}
}

func (f *footprint) walk(v reflect.Value) {
	switch v.Kind() {
	case reflect.Pointer:
		if !v.IsNil() && f.add(v, 1) {
			f.walk(v.Elem())
		}
	case reflect.Interface:
		if v.Type() != reflect.TypeFor[reflect.Type]() { // leads into the runtime
			f.walk(v.Elem())
		}
	case reflect.Slice, reflect.Array:
		if v.Kind() == reflect.Array || f.add(v, v.Len()) {
			for i := range v.Len() {
				f.walk(v.Index(i))
			}
		}
	case reflect.Struct:
		for i := range v.NumField() {
			f.walk(v.Field(i))
		}
	}
}

// add takes in the elements behind a pointer or slice, and reports whether they are new.
func (f *footprint) add(v reflect.Value, count int) bool {
	ref := reference{v.UnsafePointer(), v.Type().Elem(), count}
	if f.seen[ref] {
		return false
	}
	f.seen[ref] = true
	for offset := range uintptr(count) * ref.to.Size() {
		b := unsafe.Add(ref.address, offset)
		if line := uintptr(b) / cacheLine; !f.lines[line] {
			f.lines[line] = true
			f.bytes = append(f.bytes, (*byte)(b))
		}
	}
	return true
}
