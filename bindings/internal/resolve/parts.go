package resolve

import (
	"github.com/ohashi-go/ohashi/bindings/internal/shape"
	"github.com/ohashi-go/ohashi/bindings/internal/syntax"
	"github.com/ohashi-go/ohashi/input"
)

// half is one side of an axis.
type half struct {
	value  float64
	down   bool
	downAt int
}

func (b *binding) readParts() (x, y float64) {
	var parts [4]half
	heard, pushed := false, false
	b.moves, b.wheel = false, false
	for i := range b.members[:b.values] {
		m, c := &b.members[i], b.members[i].control
		if m.observe(c.down); !m.passes() {
			continue
		}
		heard = heard || !b.ranged || c.device.Reported(c.id)
		value, _ := c.take(m.stepsBefore())
		if m.negated {
			value = -value
		}
		if value != 0 {
			b.moves = b.moves || c.id.IsMovement()
			pushed = pushed || c.kind != input.KindWheel
			b.wheel = !pushed
		}
		if part := &parts[m.place]; b.form == syntax.FormStick {
			part.value += value
		} else if part.value == 0 {
			*part = half{value, c.down, c.since}
		}
	}
	if !heard {
		return 0, 0
	}
	switch b.form {
	case syntax.FormAxis:
		x = b.oppose(parts[0], parts[1])
	case syntax.FormDPad:
		x, y = b.oppose(parts[2], parts[3]), b.oppose(parts[0], parts[1])
	default:
		return shape.Apply(b.steps, parts[0].value, parts[1].value)
	}
	if l := shape.Length(x, y); l > 1 && !b.moves {
		x, y = x/l, y/l
	}
	return shape.Apply(b.steps, x, y)
}

// oppose makes an axis of two halves. Two that went down together always cancel.
func (b *binding) oppose(negative, positive half) float64 {
	if b.socd == shape.NeitherWins || !negative.down || !positive.down || negative.downAt == positive.downAt {
		return positive.value - negative.value
	}
	if positiveIsLast := positive.downAt > negative.downAt; positiveIsLast == (b.socd == shape.LastWins) {
		return positive.value
	}
	return -negative.value
}
