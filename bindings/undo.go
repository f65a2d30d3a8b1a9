package bindings

import (
	"maps"
	"slices"

	"github.com/ohashi-go/ohashi/input"
)

const undoDepth = 100

// next returns a copy of e to be edited, which remembers e.
func (e *edition) next() *edition {
	remembered, next := *e, *e
	remembered.past, remembered.adjusted = nil, nil
	next.past = append(slices.Clone(e.past[max(len(e.past)-undoDepth+1, 0):]), &remembered)
	next.adjusted = nil
	return &next
}

// CanUndo reports whether [Table.Undo] has anything to take back.
func (t Table) CanUndo() bool { return len(t.edition().past) > 0 }

// Undo takes back the latest edit of any kind, up to 100 in a row. Successive
// changes of one setting count as one edit.
func (t *Table) Undo() {
	if past := t.edition().past; len(past) > 0 {
		restored := *past[len(past)-1]
		restored.past = past[:len(past)-1]
		t.current = &restored
	}
}

// withEntries returns a copy of m that also has the entries of more.
func withEntries[M ~map[K]V, K comparable, V Assist | float64 | input.Setup](m, more M) M {
	out := make(M, len(m)+len(more))
	maps.Copy(out, m)
	maps.Copy(out, more)
	return out
}
