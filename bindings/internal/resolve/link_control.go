package resolve

import (
	dmath "github.com/yohamta/donburi/features/math"

	"github.com/ohashi-go/ohashi/bindings/internal/pointer"
	"github.com/ohashi-go/ohashi/bindings/internal/shape"
	"github.com/ohashi-go/ohashi/bindings/internal/syntax"
	"github.com/ohashi-go/ohashi/input"
)

// control returns the one that follows a control of a device, and makes it if need be.
func (k *linker) control(key controlKey) *control {
	if c := k.controlOf[key]; c != nil {
		return c
	}
	c := add(&k.controls, control{device: key.device, id: key.id, kind: key.id.Kind()})
	c.isPlain = c.id.Class() == input.Gamepad && c.kind < input.KindBall
	c.known, c.since = k.startsAtRest(key.device), -1
	if was := k.before[key]; was != nil {
		c.controlState = was.controlState
	}
	if c.threshold, c.rare = k.table.Settings.Threshold(key.id), k.ordinary; c.kind == input.KindStick {
		c.zone = &[1]shape.Step{k.table.Settings.Stick(key.id).Zone(nil)}
	}
	k.connect(c)
	if c.kind == input.KindStick || c.kind == input.KindJoyAxis || c.kind == input.KindMotion || c.kind == input.KindPosition {
		k.moving = append(k.moving, c)
	}

	wholeKey := controlKey{key.device, syntax.Whole(key.id)}
	if k.wholeOf[wholeKey] == nil {
		k.wholeOf[wholeKey] = &whole{}
	}
	c.whole, k.controlOf[key] = k.wholeOf[wholeKey], c
	c.whole.controls = append(c.whole.controls, c)
	return c
}

// connect gives a control its source: a probe where the device has a reader for it.
func (k *linker) connect(c *control) {
	read, part := c.id.Split()
	if syntax.IsSwitches(c.id) || part == input.Z {
		read, part = c.id, input.Whole
	}
	c.part = part
	if reader, ok := c.device.Reader(read); ok {
		k.probes = append(k.probes, probe{reader: reader, control: c})
		k.probes[len(k.probes)-1].forget()
		return
	}
	k.made, c.rare = append(k.made, c), &rare{}
	switch d, space := c.device, k.table.Settings.GyroSpace; {
	case pointer.Makes(read):
		t := k.tracker(k.tick, k.atStart)
		if c.rare.make = func() dmath.Vec2 { return t.Read(read) }; c.kind != input.KindPosition {
			c.rare.gesture = t
		}
	case read == input.PadGyro:
		c.rare.make = func() dmath.Vec2 { return d.Turn(space) }
	case read.IsVector():
		c.rare.make = func() dmath.Vec2 { return d.Vector(read) }
	default:
		c.rare.make = func() dmath.Vec2 { return dmath.Vec2{X: d.Value(read)} }
	}
}
