package screen

import (
	"slices"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/bindings"
	"github.com/ohashi-go/ohashi/bindings/screen/internal/ui"
	"github.com/ohashi-go/ohashi/input"
)

// bindingsPage lists the actions by set, with a column of slots for each class.
type bindingsPage struct {
	*visit
	firstSlot int             // of a line, where the focus starts
	listed    bindings.Table  // what rows was made from
	pads      []*input.Device // and for whom
	revision  int             // of the hub
	rows      []actionRow
	linked    bool // some row has partners
	clears    string
}

type actionRow struct {
	action   actions.Action
	lists    [2][]bindings.Binding // by class
	shown    [2][]int              // indices into those
	number   int                   // from 1
	lines    int
	changed  bool
	partners []actions.Action  // of any of its bindings
	conflict *bindings.Problem // one that the player chose to keep, or nil
}

type column struct {
	class input.Class
	slots int
}

// newBindingsPage starts in the column of the device that the player last used.
func (v *visit) newBindingsPage() *bindingsPage {
	p := &bindingsPage{visit: v}
	if last := v.seat().LastDevice(); last != nil && last.Info().Class == input.Gamepad && v.options.GamepadSlots > 0 {
		p.firstSlot = v.options.KeyboardSlots + p.slotFor(last.Info())
	}
	return p
}

// slotFor returns the first gamepad slot of the top line that works on a device or
// is empty, so that a wheel's player does not start by replacing a pad's bindings.
func (p *bindingsPage) slotFor(device input.Info) int {
	if p.refresh(); len(p.rows) == 0 {
		return 0
	}
	list, shown := p.rows[0].lists[input.Gamepad], p.rows[0].shown[input.Gamepad]
	lacks := func(c input.Control) bool { return c != input.Control{} && !device.Has(c) }
	for n := range p.options.GamepadSlots {
		if n == len(shown) || !slices.ContainsFunc(list[shown[n]].Controls(), lacks) {
			return n
		}
	}
	return 0
}

func (v *visit) columns() []column {
	all := []column{{input.Keyboard, v.options.KeyboardSlots}, {input.Gamepad, v.options.GamepadSlots}}
	return slices.DeleteFunc(all, func(c column) bool { return c.slots == 0 })
}

// shown returns the actions that the game has not hidden, set by set.
func shown(table bindings.Table) (list []actions.Action) {
	for _, set := range table.Sets() {
		list = append(list, set.Actions()...)
	}
	return slices.DeleteFunc(list, func(a actions.Action) bool { return a.Options().Hidden })
}

func (p *bindingsPage) title() string { return p.text.Bindings }

func (p *bindingsPage) refresh() {
	table, pads, revision := *p.table(), p.devices(input.Gamepad), p.system.Hub().Revision()
	if table == p.listed && revision == p.revision && slices.Equal(pads, p.pads) {
		return
	}
	p.listed, p.pads, p.revision, p.rows, p.linked = table, pads, revision, nil, false
	conflicts := table.Conflicts()
	for _, action := range shown(table) {
		row := actionRow{action: action, number: len(p.rows) + 1, lines: 1}
		for _, c := range p.columns() {
			row.lists[c.class] = table.Bindings(action, c.class)
			row.shown[c.class] = working(row.lists[c.class], pads)
			row.lines = max(row.lines, (len(row.shown[c.class])+c.slots-1)/c.slots)
			for _, i := range row.shown[c.class] {
				partners := partnersOf(table, bindings.Slot{Action: action, Class: c.class, Index: i})
				row.partners = append(row.partners, slices.DeleteFunc(partners, func(a actions.Action) bool { return slices.Contains(row.partners, a) })...)
			}
			row.changed = row.changed || table.Changed(action, c.class)
		}
		if i := slices.IndexFunc(conflicts, func(c *bindings.Problem) bool { return c.Action == action || c.Other == action }); i >= 0 {
			row.conflict = conflicts[i]
		}
		p.rows, p.linked = append(p.rows, row), p.linked || len(row.partners) > 0
	}
}

func (p *bindingsPage) view(f *ui.Form, box ui.Rect) string {
	p.refresh()
	p.clears = ""
	columns, head := p.columns(), box.CutTop(pick(f.Narrow() && !f.Short(), 24.0, 16))
	head.CutRight(ui.BarWidth)
	_, slots, _ := p.divide(f, head)
	for _, c := range columns {
		f.Write(slots[c.class], p.className(c.class), ui.Type{Size: ui.Small, Color: f.Muted, Bold: true, Centered: true})
	}
	f.List(box, func(space *ui.Rect) {
		var set *actions.Set
		for i := range p.rows {
			row := &p.rows[i]
			if row.action.Set() != set {
				set = row.action.Set()
				f.Heading(space.CutTop(headingHeight-6*truth(i == 0)), p.setLabel(set))
			}
			p.viewRow(f, space.CutTop(rowHeight*float64(row.lines)+pick(f.Narrow(), labelLine, 0)), row, columns)
		}
	})
	return p.clears
}

// labelLine is the height of a label that stands above its controls.
const labelLine = 24.0

// endButton is the width of a button at the end of a row.
const endButton = 30

// divide splits a row into the label, the slots of each class, and the end. In a
// narrow screen the label and the end have a line above the slots.
func (p *bindingsPage) divide(f *ui.Form, line ui.Rect) (label ui.Rect, slots [2]ui.Rect, end ui.Rect) {
	endWidth := endButton * (1 + truth(p.linked))
	if !f.Narrow() {
		label, end = line.CutLeft(line.W*0.3), line.CutRight(endWidth)
		end.H = rowHeight
	} else if line.H > labelLine {
		label = line.CutTop(labelLine)
		end = label.CutRight(endWidth)
	}
	width := line.W / float64(max(p.options.KeyboardSlots+p.options.GamepadSlots, 1))
	slots[input.Keyboard] = line.CutLeft(width*float64(p.options.KeyboardSlots)).Inset(4, 0)
	slots[input.Gamepad] = line.Inset(4, 0)
	return label, slots, end
}

func (p *bindingsPage) viewRow(f *ui.Form, box ui.Rect, row *actionRow, columns []column) {
	f.Fill(box.Inset(0, 1), ui.Corner, f.Panel)
	label, slots, end := p.divide(f, box)
	p.viewLabel(f, label, row)
	for n := range row.lines {
		lines := [2]ui.Rect{slots[0].CutTop(rowHeight), slots[1].CutTop(rowHeight)}
		f.Row(pick(row.lines == 1, box, lines[0]))
		for _, c := range columns {
			for j := range c.slots {
				p.viewSlot(f, lines[c.class].Column(j, c.slots).Inset(1.5, 2), row, c.class, n*c.slots+j)
			}
		}
		if n == 0 {
			if link := end.CutLeft(end.W - endButton); len(row.partners) > 0 {
				p.viewLink(f, link.Inset(2, 2), row)
			}
			p.viewEnd(f, end.Inset(2, 2), row)
		}
	}
}

func (p *bindingsPage) viewLabel(f *ui.Form, box ui.Rect, row *actionRow) {
	if mark := box.CutLeft(16); row.changed {
		f.Icon(mark, ui.Changed, 11, f.Accent)
	}
	if row.conflict != nil {
		f.Icon(box.CutRight(16), ui.Alert, 12, f.Warning)
	}
	f.Write(box.Inset(0, 1), p.label(row.action), ui.Type{})
}

// viewEnd is a lock, or a button that resets a changed row.
func (p *bindingsPage) viewEnd(f *ui.Form, box ui.Rect, row *actionRow) {
	if row.action.Options().Locked {
		f.Icon(box, ui.Lock, 12, f.Muted)
	}
	if !row.changed {
		return
	}
	c := f.Cell(box)
	f.Face(box, c, f.Control)
	if f.Icon(box, ui.Revert, 13, f.Text); c.Focused {
		f.Help = fill(p.text.RevertHelp, p.label(row.action))
		f.Say(p.label(row.action), p.text.ResetTitle)
		f.Number(row.number, len(p.rows))
	}
	if c.Pressed && p.check(p.table().Reset(row.action)) {
		p.tell(fill(p.text.Reverted, p.label(row.action)))
	}
}
