package prefetch

import (
	"reflect"
	"slices"
	"testing"
	"unsafe"
)

type node struct {
	next  *node   `tick:"hot"`
	all   []*node `tick:"hot"`
	bytes []byte  `tick:"hot"`
	cold  *node
	_     [4 * lineSize]byte
}

func (l *List) has(at unsafe.Pointer) bool {
	return slices.ContainsFunc(l.lines, func(line *byte) bool { return uintptr(unsafe.Pointer(line))/lineSize == uintptr(at)/lineSize })
}

func TestAListHasWhatTheTagsLeadTo(t *testing.T) {
	listed, cold := &node{bytes: make([]byte, 2*mostOfArray)}, &node{}
	root := &node{all: []*node{nil, listed}, cold: cold}
	listed.next = root
	list := Of(reflect.ValueOf(root))
	list.Run()
	for name, c := range map[string]struct {
		at   unsafe.Pointer
		want bool
	}{
		"the root":              {unsafe.Pointer(root), true},
		"an element":            {unsafe.Pointer(listed), true},
		"the start of an array": {unsafe.Pointer(&listed.bytes[mostOfArray-1]), true},
		"the rest of it":        {unsafe.Pointer(&listed.bytes[mostOfArray+lineSize]), false},
		"a field with no tag":   {unsafe.Add(unsafe.Pointer(cold), lineSize), false},
	} {
		if list.has(c.at) != c.want {
			t.Errorf("%s is listed: %v", name, !c.want)
		}
	}
}
