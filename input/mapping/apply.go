package mapping

import "math"

// Raw is the state of a joystick.
type Raw struct {
	Axes    []float64 // from -1 to 1; NaN and infinity read as 0, other values are cut to the range
	Buttons []bool
	Hats    []uint8 // each a sum of 1 up, 2 right, 4 down, 8 left

	// Silent has bit i set while axis i has not reported. Such an axis drives
	// nothing, where its 0 would otherwise read as a half-pulled trigger.
	Silent uint64
}

// Pad is the state of a standard pad. The zero Pad is at rest.
type Pad struct{ values [outputCount]float64 }

// Value returns an output. Buttons are 0 or 1, sticks run from -1 to 1 with right
// and down positive, and triggers from 0 to 1.
func (p *Pad) Value(o Output) float64 {
	if o >= outputCount {
		return 0
	}
	return p.values[o]
}

// Apply overwrites out with what raw means under m. It does not allocate, and
// an input that raw lacks is at rest.
//
// A button that an axis drives is down from half of the travel. Where an output
// has several binds, the first that is not at rest gives its value.
func (m *Mapping) Apply(raw *Raw, out *Pad) {
	*out = Pad{}
	for i := range m.Binds {
		b := &m.Binds[i]
		if b.Output >= outputCount || out.values[b.Output] != 0 {
			continue
		}
		if value := b.value(raw); value != 0 {
			out.values[b.Output] = value
		}
	}
}

func (b *Bind) value(raw *Raw) float64 {
	position, ok := b.Input.position(raw)
	if !ok {
		return 0
	}
	travel := (position + 1) / 2
	switch {
	case b.Output.isButton():
		if travel < 0.5 {
			return 0
		}
		return 1
	case b.Output.isTrigger():
		if b.Half == Negative { // a trigger has no such half
			return 0
		}
		return travel
	case b.Half == Whole:
		return position
	default:
		return travel * float64(b.Half)
	}
}

// position returns where the input is, from -1 at the start of its travel to 1
// at the end, or false if it drives nothing now.
func (in *Input) position(raw *Raw) (float64, bool) {
	i := uint(in.Index) // so that a negative index is out of range too
	switch in.Kind {
	case Button:
		return 1, i < uint(len(raw.Buttons)) && raw.Buttons[i]
	case Hat:
		return 1, i < uint(len(raw.Hats)) && raw.Hats[i]&in.Mask != 0
	case Axis:
		if i < uint(len(raw.Axes)) && raw.Silent>>i&1 == 0 {
			return in.axisPosition(raw.Axes[i])
		}
	}
	return 0, false
}

func (in *Input) axisPosition(value float64) (float64, bool) {
	value = inRange(value)
	if in.Half != Whole {
		value *= float64(in.Half)
		if value < 0 {
			return 0, false
		}
		value = 2*value - 1
	}
	if in.Inverted {
		value = -value
	}
	return value, true
}

func inRange(value float64) float64 {
	switch {
	case -1 <= value && value <= 1:
		return value
	case math.IsNaN(value), math.IsInf(value, 0):
		return 0
	default:
		return math.Copysign(1, value)
	}
}
