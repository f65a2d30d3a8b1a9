package ui

import (
	"cmp"
	"math"
	"slices"

	dmath "github.com/yohamta/donburi/features/math"
)

// Input is what the player did on one tick.
type Input struct {
	Across  int // -1 for left and 1 for right
	Along   int // rows, downwards
	Confirm bool
	Clear   bool
	Pointer Pointer
}

// Form is one layer of widgets, in rows, of which one has the focus.
type Form struct {
	*Canvas
	// Help is what the focused widget has to say. A view sets it anew on each run.
	Help string
	// Speech is set anew on each run too.
	Speech Speech

	in     Input
	focus  place
	aim    float64 // the x that moving up and down keeps to, or 0 for the focus's own
	entry  place   // see EnterAt
	cursor place   // where the next cell goes
	reveal Rect
	cells  []cell
	list   list
	group  string // the latest heading
	shown  Rect   // the bounds for which the focus was last brought into view
}

type place struct{ row, column int }

type cell struct {
	place
	x      float64
	reveal Rect // what to scroll into view for it, if it is in the list
}

func (c cell) listed() bool { return c.reveal != Rect{} }

// Cell is a place that can take the focus, and what happened to it on this tick.
type Cell struct {
	Focused, Pressed, Cleared bool
}

// NewForm returns a form with the focus at the start of a row, counted from 0.
func NewForm(c *Canvas, row int) *Form { return &Form{Canvas: c, focus: place{row: row}} }

// EnterAt names the column that the focus takes in one row, if it starts there or
// arrives with no column to keep to.
func (f *Form) EnterAt(row, column int) {
	if f.entry = (place{row, column}); f.focus.row == row {
		f.focus = f.entry
	}
}

// Run runs a view, and then moves the focus by whatever input the view has left.
func (f *Form) Run(in Input, view func()) {
	f.in, f.Help, f.cursor, f.cells = in, "", place{row: -1}, f.cells[:0]
	f.Speech, f.group = Speech{}, ""
	view()
	if len(f.cells) == 0 {
		return
	}
	at := f.settle()
	if f.in.Across != 0 || f.in.Along != 0 {
		to := f.along(f.across(at))
		f.focus = to.place
		f.list.show(to.reveal)
	} else if f.shown != f.Bounds() {
		f.list.show(at.reveal)
	}
	f.shown = f.Bounds()
}

// Row starts a row of cells. In a list, box is kept in view while the row has the focus.
func (f *Form) Row(box Rect) {
	f.cursor, f.reveal = place{row: f.cursor.row + 1}, Rect{}
	if f.list.open {
		f.reveal = box
	}
}

// LastRow is [Form.Row] for a footer, which keeps the focus as rows above it come and go.
func (f *Form) LastRow() { f.cursor, f.reveal, f.group = place{row: math.MaxInt32}, Rect{}, "" }

// FocusedRow returns the row that has the focus.
func (f *Form) FocusedRow() int { return f.focus.row }

// Cell adds a place to the row. The pointer brings the focus along.
func (f *Form) Cell(box Rect) Cell {
	here, p := f.cursor, &f.in.Pointer
	f.cursor.column++
	f.cells = append(f.cells, cell{here, box.Middle().X, f.reveal})
	if (p.Began || p.Moved && !p.Down) && f.under(box) {
		f.focus, f.aim = here, 0
	}
	focused := f.focus == here
	if focused {
		f.Speech.Focus = Item{place: here}
	}
	return Cell{Focused: focused, Pressed: focused && f.in.Confirm || f.Tapped(box), Cleared: focused && f.in.Clear}
}

// Tapped reports whether a click or a tap ended in a box, where it also began.
func (f *Form) Tapped(box Rect) bool {
	return f.in.Pointer.tapped && f.under(box) && box.Contains(f.in.Pointer.origin)
}

// Touched reports whether a click or a tap began in a box.
func (f *Form) Touched(box Rect) bool { return f.in.Pointer.Began && f.under(box) }

// Dragged returns where the pointer is, and whether its press has become a drag.
func (f *Form) Dragged() (at dmath.Vec2, ok bool) {
	return f.in.Pointer.At, f.in.Pointer.grip > gripTap
}

func (f *Form) under(box Rect) bool {
	return box.Contains(f.in.Pointer.At) && f.clip.Contains(f.in.Pointer.At)
}

// steps takes left and right for a focused cell, so that they do not move the focus.
func (f *Form) steps(c Cell) (n int) {
	if c.Focused {
		n, f.in.Across = f.in.Across, 0
	}
	return n
}

// settle returns the focused cell. If that has gone, the focus goes to the one before it.
func (f *Form) settle() cell {
	after := slices.IndexFunc(f.cells, func(c cell) bool {
		return c.row > f.focus.row || c.row == f.focus.row && c.column > f.focus.column
	})
	if after < 0 {
		after = len(f.cells)
	}
	at := f.cells[max(after-1, 0)]
	f.focus = at.place
	return at
}

// rows groups the cells.
func (f *Form) rows() (rows [][]cell) {
	start := 0
	for i, c := range f.cells {
		if i+1 == len(f.cells) || f.cells[i+1].row != c.row {
			rows, start = append(rows, f.cells[start:i+1]), i+1
		}
	}
	return rows
}

func (f *Form) across(from cell) cell {
	if f.in.Across == 0 {
		return from
	}
	row := slices.DeleteFunc(slices.Clone(f.cells), func(c cell) bool { return c.row != from.row })
	f.aim = 0
	return row[Wrap(from.column+f.in.Across, len(row))]
}

// along wraps around on a single step, and stops at the ends on a leap.
func (f *Form) along(from cell) cell {
	if f.in.Along == 0 {
		return from
	}
	rows := f.rows()
	at := slices.IndexFunc(rows, func(row []cell) bool { return row[0].row == from.row })
	to := at + f.in.Along
	if f.in.Along*f.in.Along > 1 {
		to = min(max(to, 0), len(rows)-1)
	}
	if f.aim == 0 && len(rows[at]) > 1 { // a cell that is alone in its row points at no column
		f.aim = from.x
	}
	row := rows[Wrap(to, len(rows))]
	if f.aim == 0 && row[0].row == f.entry.row {
		return row[min(f.entry.column, len(row)-1)]
	}
	nearer := func(a, b cell) int { return cmp.Compare(math.Abs(a.x-f.aim), math.Abs(b.x-f.aim)) }
	return slices.MinFunc(row, nearer)
}

// Wrap brings an index into the range from 0 to below n.
func Wrap(i, n int) int { return (i%n + n) % n }

// HasFocus reports whether the latest cell has the focus.
func (f *Form) HasFocus() bool { return f.focus == place{f.cursor.row, f.cursor.column - 1} }
