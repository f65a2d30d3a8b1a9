package twin

import "github.com/ohashi-go/ohashi/input"

var (
	steamPad   = input.NewModel(0x28de, 0x11ff)
	xbox360Pad = input.NewModel(0x045e, 0x028e) // what most other drivers pretend to be
)

const sony, nintendo = 0x054c, 0x057e

// isLikely reports whether two pads are of the kinds that drivers pair, so that one
// press in common is proof enough.
func isLikely(a, b *pad) bool {
	translates := func(source, shown *pad) bool {
		return shown.model == steamPad ||
			shown.standard && !source.standard && (source.vendor == sony || source.vendor == nintendo)
	}
	return !a.isLike(b) && (translates(a, b) || translates(b, a))
}

// isLike reports whether two pads are of one model. Those are never merged.
func (p *pad) isLike(other *pad) bool { return p.model == other.model && p.standard == other.standard }

// mayPair reports whether nothing yet rules out that two pads are one.
func mayPair(a, b *pad) bool {
	free := a.partner == nil && b.partner == nil && !a.single && !b.single
	return a != b && (a.partner == b || free) && (a.standard == b.standard || isLikely(a, b))
}

// realness ranks a pad by how unlikely it is to be a driver's.
func (p *pad) realness() int {
	switch p.model {
	case steamPad:
		return 0
	case xbox360Pad:
		return 1
	}
	return 2
}

// isPassedOn reports whether every driver shows a press of this control on its own
// pad. Steam keeps the guide button, and a raw trigger's switch closes early.
func isPassedOn(c input.Control) bool {
	const faceButtons, usualStart = 4, 9
	switch c {
	case input.PadSouth, input.PadEast, input.PadWest, input.PadNorth, input.PadStart, input.PadBack:
		return true
	}
	return c.Kind() == input.KindDPad || c.Kind() == input.KindHat ||
		c.Kind() == input.KindJoyButton && (c.Index() < faceButtons || c.Index() == usualStart)
}
