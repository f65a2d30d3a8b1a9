package input

import (
	"math/bits"
	"slices"

	"github.com/ohashi-go/ohashi/input/mapping"
)

// mapper gives a device the standard layout by an SDL mapping line.
type mapper struct {
	line  mapping.Mapping
	raw   mapping.Raw
	pad   mapping.Pad
	stale bool // a raw control has changed
}

func newMapper(d *Device, line mapping.Mapping) *mapper {
	buttons := d.info.Buttons
	if d.info.FoldedHats {
		buttons -= 4 * d.ownHats()
	}
	for slot := rawSlots; slot < len(d.slots); slot++ {
		d.follow(slot)
	}
	return &mapper{line: line, stale: true, raw: mapping.Raw{
		Axes:    make([]float64, d.info.Axes),
		Buttons: make([]bool, buttons),
		Hats:    make([]uint8, d.ownHats()+1), // and one for a hat on an axis
	}}
}

// remap derives the standard controls from the raw ones, and hands each to set.
func (d *Device) remap(set func(slot int, raw float64)) {
	m := d.mapper
	for i := range m.raw.Buttons {
		m.raw.Buttons[i] = d.slots[int(d.layout.first[KindJoyButton])+i].Value >= pressed
	}
	for i := range m.raw.Axes {
		m.raw.Axes[i] = d.slots[int(d.layout.first[KindJoyAxis])+i].Value
	}
	m.raw.Hats[d.ownHats()] = d.hatAxis.mask
	for i := range d.ownHats() {
		m.raw.Hats[i] = 0
		for bit, s := range d.slots[d.layout.start(JoyHat(i)):][:4] {
			m.raw.Hats[i] |= uint8(s.Value) << bit
		}
	}
	m.raw.Silent = ^d.reported
	m.line.Apply(&m.raw, &m.pad)
	for slot := range rawSlots {
		set(slot, m.pad.Value(mapping.Output(slot)))
	}
	m.stale = false
}

func (m *mapper) reads(kind mapping.InputKind, match func(index int) bool) bool {
	return slices.ContainsFunc(m.line.Binds, func(b mapping.Bind) bool {
		return b.Input.Kind == kind && match(b.Input.Index)
	})
}

// Covers reports whether a raw control also shows as a standard one. Where the
// backend keeps its mapping to itself, every raw control counts as covered.
func (d *Device) Covers(c Control) bool {
	if !d.Attached() || !d.info.Standard || !c.IsRaw() || c.kind == KindBall || !d.info.has(&c) {
		return false
	}
	if d.mapper == nil || c.isMade() {
		return !d.isDerived(c)
	}
	if c.kind == KindJoyButton {
		c = d.unfolded(d.layout.start(c))
	}
	kind := mapping.Button
	switch c.kind {
	case KindJoyAxis:
		kind = mapping.Axis
	case KindHat:
		kind = mapping.Hat
	}
	return d.mapper.reads(kind, func(index int) bool { return index == c.Index() })
}

// Behind returns the raw control from which a mapping line makes a standard one,
// or the zero Control. Ask for a stick or a d-pad by its parts. A backend that
// keeps its mapping to itself has none to give.
func (d *Device) Behind(c Control) Control {
	if !d.Attached() || d.mapper == nil || c.kind < KindPadButton || c.kind > KindDPad || c.IsVector() || !d.info.has(&c) {
		return Control{}
	}
	slot, side := d.layout.along(c)
	for _, b := range d.mapper.line.Binds {
		if int(b.Output) != slot || float64(b.Half)*side < 0 {
			continue
		}
		switch in := b.Input; in.Kind {
		case mapping.Button:
			return JoyButton(in.Index)
		case mapping.Hat:
			return JoyHat(in.Index).Part(hatOrder[bits.TrailingZeros8(in.Mask)%4])
		default:
			if in.Inverted {
				side = -side
			}
			if in.Half != mapping.Whole || b.Half != mapping.Whole {
				side = float64(in.Half)
			}
			return JoyAxis(in.Index).Part([...]Part{Neg, Whole, Pos}[int(side)+1])
		}
	}
	return Control{}
}
