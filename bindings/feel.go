package bindings

import (
	"slices"

	dmath "github.com/yohamta/donburi/features/math"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/input"
)

// Physical returns a binding as the player's hands meet it: with the sticks
// exchanged, if the player has swapped them and the action is not exempt.
// Prompts show this. Applied twice, it gives the binding back.
func (t Table) Physical(action actions.Action, b Binding) Binding {
	if t.Setting(SwapSticks) == 0 || action != nil && action.Options().Exempt || !b.uses(input.KindStick) {
		return b
	}
	b.controls = slices.Clone(b.controls)
	for i, c := range b.controls {
		switch whole, part := c.Split(); whole {
		case input.LeftStick:
			b.controls[i] = input.RightStick.Part(part)
		case input.RightStick:
			b.controls[i] = input.LeftStick.Part(part)
		}
	}
	return b
}

// ShapeStick returns what a position of a physical stick resolves to under the
// player's settings, for a plot. Any control but the two standard sticks stands
// for a raw one.
func (t Table) ShapeStick(stick input.Control, position dmath.Vec2) dmath.Vec2 {
	f := feel{table: t, first: firstSetting(stick), inverts: true}
	return dmath.NewVec2(shape(f.steps(nil), position.X, position.Y))
}

// stickZone returns a stick's dead zone under the player's settings.
func (t Table) stickZone(stick input.Control) step {
	return feel{table: t, first: firstSetting(stick)}.steps(nil)[0]
}

// feel turns the settings of one stick into steps.
type feel struct {
	table   Table
	first   Setting // the stick's dead zone, which its other settings follow
	inverts bool    // a button keeps its directions, or menus would turn upside down
}

func firstSetting(stick input.Control) Setting {
	switch wholeOf(stick) {
	case input.LeftStick:
		return LeftDeadZone
	case input.RightStick:
		return RightDeadZone
	}
	return RawDeadZone
}

// steps returns the stick's dead zone, and then the rest of its settings. own
// is the binding's own dead zone, or nil. That holds as far as the player has
// not chosen otherwise.
func (f feel) steps(own *step) []step {
	const narrowest = 0.05 // between the two ends of a zone
	value := func(s Setting) float64 { return f.table.Setting(f.first + s) }
	chosen := func(s Setting) bool {
		_, ok := f.table.edition().settings[f.first+s]
		return ok
	}
	zone := step{stepDeadZone, value(LeftDeadZone), value(LeftSaturation)}
	if own != nil {
		zone.kind = own.kind
		if !chosen(LeftDeadZone) {
			zone.a = own.a
		}
		if !chosen(LeftSaturation) {
			zone.b = own.b
		}
	}
	if zone.b <= zone.a {
		zone.b = zone.a + narrowest
	}

	steps := []step{zone}
	if power := value(LeftCurve); power != 1 {
		steps = append(steps, step{kind: stepCurve, a: power})
	}
	if gain := value(LeftSensitivity); gain != 1 {
		steps = append(steps, step{kind: stepGain, a: gain})
	}
	if f.inverts && value(LeftInvertX) != 0 {
		steps = append(steps, step{kind: stepInvertX})
	}
	if f.inverts && value(LeftInvertY) != 0 {
		steps = append(steps, step{kind: stepInvertY})
	}
	return steps
}

// plan is a binding with the player's settings worked in.
type plan struct {
	before [][]step // for each control, before a part of it is taken
	after  []step
}

// plan places a stick's dead zone and settings among a binding's steps. The
// table must be the defaults for an exempt action.
func (t Table) plan(action actions.Action, b Binding) plan {
	p := plan{before: make([][]step, len(b.controls)), after: b.steps}
	feelOf := func(c input.Control) feel { return feel{t, firstSetting(c), action.Kind() != actions.KindButton} }
	var own *step
	at := slices.IndexFunc(b.steps, step.isZone)
	if at >= 0 {
		own = &b.steps[at]
	}
	first := b.controls[0]
	switch isStick := b.only().Kind() == input.KindStick; {
	case isStick && first.IsVector() || b.form == FormStick && !b.uses(input.KindMotion) && !b.uses(input.KindBall):
		p.after = slices.Concat(b.steps[:max(at, 0)], feelOf(first).steps(own), b.steps[at+1:])
	case isStick: // the zone sees the whole stick, and the part is taken after it
		p.before[0] = feelOf(first).steps(own)
		p.after = slices.Concat(b.steps[:max(at, 0)], b.steps[at+1:])
	default:
		for i, c := range b.controls {
			if c.Kind() != input.KindStick {
				continue
			}
			if p.before[i] = feelOf(c).steps(nil); own != nil {
				p.before[i] = p.before[i][1:]
			}
		}
	}
	if factor := t.Setting(MouseSensitivity); factor != 1 && b.uses(input.KindMotion) {
		p.after = append(slices.Clip(p.after), step{kind: stepScale, a: factor})
	}
	return p
}
