package screen

import (
	"slices"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/bindings"
	"github.com/ohashi-go/ohashi/bindings/screen/internal/ui"
	"github.com/ohashi-go/ohashi/input"
)

// picker binds a control without pressing it. That serves a player who has only a
// finger or a mouse, and controls that no capture takes, such as mouse motion. It
// shows a keyboard or a pad, and in a grid whatever has no place on that.
type picker struct {
	*visit
	slot    bindings.Slot
	offers  []offer
	byTouch bool // it was opened by a finger, so the gestures come first
}

type offer struct {
	bindings.Binding
	bare  bindings.Binding // without steps
	users []actions.Action // that have it now, and would conflict
}

// spot is where a control is on a picture. Those of one row have the same middle y.
type spot struct {
	source bindings.Source
	box    ui.Rect
}

// picture is a device, with its top left corner at 0, 0.
type picture struct {
	height float64
	spots  []spot
	body   func(box ui.Rect) // may be nil
}

const offerHeight = 30

func (v *visit) newPicker(slot bindings.Slot) *picker {
	p, table := &picker{visit: v, slot: slot, byTouch: v.nav.ByTouch()}, v.table()
	own, others := table.Bindings(slot.Action, slot.Class), known(*table, slot.Action)
	if slot.Index < len(own) { // what is replaced has the first say
		others = slices.Insert(others, 0, own[slot.Index])
	}
	for _, bare := range offers(v.controlsOf(slot.Class), slot) {
		b, ok := suited(bare, others)
		if !ok || bindings.Check(slot.Action, b) != nil {
			continue
		}
		o, bound := offer{Binding: b, bare: bare}, table.Physical(slot.Action, b)
		if slices.ContainsFunc(own, bound.Equal) {
			o.users = append(o.users, slot.Action)
		}
		o.users = append(o.users, rivalsIn(table.ConflictsWith(slot.Action, bound))...)
		p.offers = append(p.offers, o)
	}
	return p
}

func (p *picker) picture(f *ui.Form, width float64) picture {
	switch kind := p.slot.Action.Kind(); {
	case p.slot.Class == input.Keyboard && kind == actions.KindButton:
		return keyboardPicture(width)
	case p.slot.Class == input.Gamepad && kind != actions.KindAxis && p.find(input.LeftStick.Part(pick(kind == actions.KindButton, input.Up, input.Whole))) >= 0:
		return p.padToPickFrom(f, width)
	}
	return picture{}
}

// find returns the index of a source's offer, or -1.
func (p *picker) find(source bindings.Source) int {
	b := bindings.From(source)
	return slices.IndexFunc(p.offers, func(o offer) bool { return o.bare.Equal(b) })
}

func (p *picker) view(f *ui.Form) {
	width := insideWidth(f, wideDialog) - ui.BarWidth
	device := p.picture(f, width)
	placed := make([]int, len(device.spots))
	for i, s := range device.spots {
		placed[i] = p.find(s.source)
	}
	var named, mouse, rest []int
	for i, o := range p.offers {
		switch first := o.Controls()[0]; {
		case slices.Contains(placed, i):
		case slices.Contains(madeControls, first.Part(input.Whole)), first.Kind() == input.KindMotion, first.Kind() == input.KindPosition:
			named = append(named, i)
		case first.Class() == input.Keyboard && first.Kind() != input.KindKey:
			mouse = append(mouse, i)
		default:
			rest = append(rest, i)
		}
	}
	across := max(int(width/pick(p.slot.Action.Kind() == actions.KindButton, 62.0, 110)), 1)
	namedAcross := max(int(width/140), 1)
	rows := (len(mouse)+across-1)/across + (len(rest)+across-1)/across + (len(named)+namedAcross-1)/namedAcross

	box := p.window(f, p.label(p.slot.Action), wideDialog, float64(rows*offerHeight)+device.height+gap+buttonHeight)
	foot := box.CutBottom(buttonHeight)
	box.CutBottom(gap)
	f.List(box, func(space *ui.Rect) {
		p.viewGrid(f, space, pick(p.byTouch, named, nil), namedAcross, true)
		p.viewGrid(f, space, mouse, across, false)
		p.viewPicture(f, space.CutTop(device.height), device, placed)
		p.viewGrid(f, space, rest, across, false)
		p.viewGrid(f, space, pick(p.byTouch, nil, named), namedAcross, true)
	})
	f.Row(foot)
	cancel := foot.CutRight(min(foot.W*0.36, 162))
	f.Write(foot.Inset(2, 0), f.Help, ui.Type{Color: f.Muted})
	if f.Button(cancel, p.text.Cancel, true) {
		p.show(nil)
	}
}

// viewGrid writes the names beside the glyphs if told to, for those that look alike.
func (p *picker) viewGrid(f *ui.Form, space *ui.Rect, offers []int, across int, named bool) {
	for line := range slices.Chunk(offers, across) {
		row := space.CutTop(offerHeight)
		f.Row(row)
		for column, i := range line {
			box := row.Column(column, across).Inset(2, 2)
			if p.viewOffer(f, box, p.offers[i]); !f.Visible(box) {
				continue
			}
			if named {
				f.Write(box.CutRight(box.W-48).Inset(3, 0), p.name(p.offers[i].Binding), ui.Type{Size: ui.Small})
			}
			f.Glyph(box.Centered(box.W-6, glyphHeight), p.glyph(p.offers[i].Binding))
		}
	}
}

func (p *picker) viewPicture(f *ui.Form, box ui.Rect, device picture, placed []int) {
	if device.body != nil {
		device.body(box)
	}
	rowAt := -1.0
	for i, s := range device.spots {
		if placed[i] < 0 {
			continue
		}
		place := ui.Rect{X: box.X + s.box.X, Y: box.Y + s.box.Y, W: s.box.W, H: s.box.H}
		if y := s.box.Middle().Y; y > rowAt+1 {
			f.Row(place)
			rowAt = y
		}
		o := p.offers[placed[i]]
		if p.viewOffer(f, place, o); f.Visible(place) {
			p.viewCap(f, place, o.bare)
		}
	}
}

var chevrons = map[input.Part]ui.Icon{input.Up: ui.Above, input.Down: ui.Below, input.Left: ui.Previous, input.Right: ui.Next}

// viewCap labels a spot. The picture says the rest, so it needs less than a glyph.
func (p *picker) viewCap(f *ui.Form, box ui.Rect, b bindings.Binding) {
	first, g := b.Controls()[0], p.glyph(b)
	whole, part := first.Split()
	switch {
	case part != input.Whole && whole != input.DPad:
		f.Icon(box, chevrons[part], 12, f.Text)
	case first.Kind() == input.KindKey && g.Label() != "":
		f.Write(box.Inset(1, 0), g.Label(), ui.Type{Size: ui.Remark, Least: 7, Centered: true})
	default:
		f.Glyph(box.Centered(box.W-4, min(box.H-4, 24)), g)
	}
}

// viewOffer is the cell of an offer, with a mark if it is in use.
func (p *picker) viewOffer(f *ui.Form, box ui.Rect, o offer) {
	c := f.Cell(box)
	if f.Face(box, c, f.Control); len(o.users) > 0 {
		f.Fill(ui.Rect{X: box.X + 4, Y: box.Bottom() - 2, W: box.W - 8, H: 2}, 1, f.Accent)
	}
	if c.Focused {
		name, users := p.name(o.Binding), p.labels(o.users)
		f.Help = pick(users == "", name, fill(p.text.BoundHelp, name, users))
		f.Say(f.Help, "")
		f.Number(0, 1) // a place on a picture is no place in a list
	}
	if c.Pressed {
		p.show(nil)
		p.propose(p.slot, p.table().Physical(p.slot.Action, o.Binding))
	}
}
