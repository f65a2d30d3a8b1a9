package resolve

import "github.com/ohashi-go/ohashi/bindings/internal/shape"

// flick is a flick step at work.
type flick struct {
	shape.Flicker
	after []shape.Step
}

// convert does the part of cursor, toward, speed and flick that depends on time.
func (b *binding) convert(x, y, seconds float64) {
	b.stirred = x != 0 || y != 0
	switch {
	case b.role == aims:
		b.x, b.y = x, y
	case b.role != flicks:
		b.x, b.y = x*seconds, y*seconds
	case b.name != nil && !b.on || !b.members[0].passes():
		b.flick.Flicker, b.x, b.y = shape.Flicker{}, 0, 0
	default:
		b.x, b.y = shape.Apply(b.flick.after, b.flick.Turn(x, y, seconds), 0)
	}
}
