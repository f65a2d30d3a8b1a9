package sdl

import (
	"github.com/ohashi-go/ohashi/input"
	"github.com/ohashi-go/ohashi/input/mapping"
)

var padControls = [...]input.Control{
	mapping.A: input.PadSouth, mapping.B: input.PadEast, mapping.X: input.PadWest, mapping.Y: input.PadNorth,
	mapping.Back: input.PadBack, mapping.Guide: input.PadGuide, mapping.Start: input.PadStart,
	mapping.LeftStick: input.LeftStickPress, mapping.RightStick: input.RightStickPress,
	mapping.LeftShoulder: input.LeftShoulder, mapping.RightShoulder: input.RightShoulder,
	mapping.DPadUp: input.DPad.Part(input.Up), mapping.DPadDown: input.DPad.Part(input.Down),
	mapping.DPadLeft: input.DPad.Part(input.Left), mapping.DPadRight: input.DPad.Part(input.Right),
	mapping.Misc1: input.PadMisc(1), mapping.Misc2: input.PadMisc(2), mapping.Misc3: input.PadMisc(3),
	mapping.Misc4: input.PadMisc(4), mapping.Misc5: input.PadMisc(5), mapping.Misc6: input.PadMisc(6),
	mapping.Paddle1: input.PadPaddle(1), mapping.Paddle2: input.PadPaddle(2),
	mapping.Paddle3: input.PadPaddle(3), mapping.Paddle4: input.PadPaddle(4),
	mapping.Touchpad: input.PadTouchpad,
	mapping.LeftX:    input.LeftStick.Part(input.X), mapping.LeftY: input.LeftStick.Part(input.Y),
	mapping.RightX: input.RightStick.Part(input.X), mapping.RightY: input.RightStick.Part(input.Y),
	mapping.LeftTrigger: input.LeftTrigger, mapping.RightTrigger: input.RightTrigger,
}

// pad gives a joystick the standard layout by SDL's line for it. SDL's own
// controller would read a trigger that has not reported as half pulled.
type pad struct {
	line       mapping.Mapping
	now, after mapping.Pad
}

// follow tells feed what a change of raw means. A nil pad does nothing.
func (p *pad) follow(raw *mapping.Raw, feed *input.Feed) {
	if p == nil {
		return
	}
	p.line.Apply(raw, &p.after)
	for output := range mapping.Output(len(padControls)) {
		if value := p.after.Value(output); value != p.now.Value(output) {
			feed.Set(padControls[output], value)
		}
	}
	p.now = p.after
}
