package input

import (
	"github.com/hajimehoshi/ebiten/v2"

	"github.com/ohashi-go/ohashi/input/internal/slots"
	"github.com/ohashi-go/ohashi/input/mapping"
)

// A device's state is one array of numbers, and a slot is a place in it.
//
// A gamepad starts with the standard pad, in the order of mapping.Output, and
// goes on with its raw buttons, axes, hats and balls. A keyboard has its keys,
// then the mouse.
const (
	rawSlots = int(mapping.RightTrigger) + 1

	mouseButtonSlots = int(ebiten.KeyMax) + 1
	wheelSlots       = mouseButtonSlots + int(ebiten.MouseButtonMax) + 1
	motionSlots      = wheelSlots + 4
	positionSlots    = motionSlots + 2
)

// The order of the slots of controls that have several.
var (
	axisOrder = []Part{X, Y}
	dpadOrder = []Part{Up, Down, Left, Right}
	hatOrder  = []Part{Up, Right, Down, Left} // as the bits of a hat's mask
)

// layout says which control each slot holds, and the reverse.
type layout struct {
	slots  []slotted         // by slot
	first  [len(kinds)]int16 // the slot of each kind's control number 0
	stride [len(kinds)]uint8 // slots from one number to the next
}

// slotted is a Control without its model, at a sixth of the size.
type slotted struct {
	kind  Kind
	part  Part
	index int16
}

func (l *layout) control(slot int) Control {
	s := l.slots[slot]
	return Control{kind: s.kind, part: s.part, index: int32(s.index)}
}

func newLayout(info *Info) layout {
	var l layout
	if info.Class == Keyboard {
		l.add(KindKey, mouseButtonSlots)
		l.add(KindMouseButton, wheelSlots-mouseButtonSlots)
		l.add(KindWheel, 4)
		l.add(KindMotion, 1)
		l.add(KindPosition, 1)
		return l
	}
	l.addStandard()
	l.add(KindJoyButton, info.Buttons)
	l.add(KindJoyAxis, info.Axes)
	l.add(KindBall, info.Balls)
	if info.FoldedHats {
		l.unfoldHats(info)
	} else {
		l.add(KindHat, info.Hats)
	}
	return l
}

func (l *layout) add(kind Kind, count int) {
	l.first[kind], l.stride[kind] = int16(len(l.slots)), uint8(kinds[kind].slots)
	for i := range count {
		for _, p := range kind.slotOrder() {
			l.slots = append(l.slots, slotted{kind, p, int16(i)})
		}
	}
}

// addStandard lays out the standard controls, whose index is their slot.
func (l *layout) addStandard() {
	l.slots = make([]slotted, rawSlots)
	for _, n := range named {
		if c := n.control; c.kind >= KindPadButton && c.kind <= KindDPad {
			l.stride[c.kind] = 1
			for i, p := range c.kind.slotOrder() {
				l.slots[c.Index()+i] = slotted{c.kind, p, int16(c.index)}
			}
		}
	}
}

// unfoldHats lets the hats share the slots of the last buttons.
func (l *layout) unfoldHats(info *Info) {
	l.first[KindHat] = l.first[KindJoyButton] + int16(info.Buttons-4*info.Hats)
	l.stride[KindHat] = 4
}

// start returns the first slot of the whole of c, which the device must have.
func (l *layout) start(c Control) int {
	return int(l.first[c.kind]) + int(c.index)*int(l.stride[c.kind])
}

// slot returns the slot that holds exactly c, if one does.
func (l *layout) slot(c Control) (int, bool) {
	for i, p := range c.kind.slotOrder() {
		if p == c.part {
			return l.start(c) + i, true
		}
	}
	return 0, false
}

// newSlots returns the state of a device with this layout, all at rest.
func (l *layout) newSlots() slots.Array {
	traits := make([]slots.Traits, len(l.slots))
	for i, s := range l.slots {
		traits[i] = kinds[s.kind].holds
	}
	return slots.New(traits)
}

var wholeOnly = []Part{Whole}

func (k Kind) slotOrder() []Part {
	switch {
	case k == KindDPad:
		return dpadOrder
	case k == KindHat:
		return hatOrder
	case kinds[k].slots == 2:
		return axisOrder
	}
	return wholeOnly
}

// along returns the slot that a part of a control lies along. side is 1 or -1 for
// a direction of an axis, and otherwise 0.
func (l *layout) along(c Control) (slot int, side float64) {
	if slot, ok := l.slot(c); ok {
		return slot, 0
	}
	if kinds[c.kind].slots != 2 {
		return -1, 0
	}
	weight := parts[c.part]
	return l.start(c) + int(truth(weight.y != 0)), weight.x + weight.y
}
