package bindings

import (
	"time"

	dmath "github.com/yohamta/donburi/features/math"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/bindings/internal/pointer"
	"github.com/ohashi-go/ohashi/bindings/internal/resolve"
	"github.com/ohashi-go/ohashi/bindings/internal/shape"
	"github.com/ohashi-go/ohashi/bindings/internal/syntax"
	"github.com/ohashi-go/ohashi/input"
)

// Physical returns a binding as the player's hands meet it: with the sticks
// exchanged, if the player has swapped them and the action is not exempt.
// Prompts show this. Applied twice, it gives the binding back.
func (t Table) Physical(action actions.Action, b Binding) Binding {
	if t.Setting(SwapSticks) == 0 || action != nil && action.Options().Exempt {
		return b
	}
	return Binding{b.syntax.WithSticksSwapped()}
}

// ShapeStick returns what a position of a physical stick resolves to under the
// player's settings, for a plot. Any control but the two standard sticks stands
// for a raw one.
func (t Table) ShapeStick(stick input.Control, position dmath.Vec2) dmath.Vec2 {
	steps := t.shaping(Tuning{}.withDefaults()).Stick(stick).Steps(nil, true)
	return dmath.NewVec2(shape.Apply(steps, position.X, position.Y))
}

// shaping returns the settings that shape values.
func (t Table) shaping(tuning Tuning) *shape.Settings {
	usual := shape.Threshold{Press: tuning.Press, Release: tuning.Release}
	s := &shape.Settings{
		Left: t.stick(LeftDeadZone), Right: t.stick(RightDeadZone), Raw: t.stick(RawDeadZone),
		Mouse: t.mover(MouseSensitivity, MouseInvertX, MouseInvertY), Gyro: t.mover(GyroSensitivity, GyroInvertX, GyroInvertY),
		GyroSpace: input.GyroSpace(t.Setting(GyroSpace)), Cursor: t.Setting(CursorSpeed), Press: usual, Trigger: usual,
	}
	_, preset := t.edition().presets[TriggerThreshold]
	if press := t.Setting(TriggerThreshold); preset || press != usualPress {
		s.Trigger = shape.Threshold{Press: press, Release: press * usual.Release / usual.Press}
	}
	return s
}

func (t Table) debounce() time.Duration {
	return time.Duration(t.Setting(Debounce) * float64(time.Second))
}

func (t Table) mover(sensitivity, invertX, invertY Setting) shape.Mover {
	return shape.Mover{Sensitivity: t.Setting(sensitivity), InvertX: t.Setting(invertX) != 0, InvertY: t.Setting(invertY) != 0}
}

// stick returns the settings that follow a stick's dead zone, as the left one's do.
func (t Table) stick(first Setting) shape.Stick {
	value := func(s Setting) float64 { return t.Setting(first + s) }
	chosen := func(s Setting) bool {
		_, ok := t.edition().settings[first+s]
		return ok
	}
	return shape.Stick{
		DeadZone: value(LeftDeadZone), ChoseDeadZone: chosen(LeftDeadZone),
		Saturation: value(LeftSaturation), ChoseSaturation: chosen(LeftSaturation),
		Curve: value(LeftCurve), Sensitivity: value(LeftSensitivity),
		InvertX: value(LeftInvertX) != 0, InvertY: value(LeftInvertY) != 0,
	}
}

// forResolver returns the table as the resolver of a player with some devices takes it.
func (s *System) forResolver(t Table, devices []*input.Device) *resolve.Table {
	tuning, standIns := s.tuning, t.standIns(devices)
	stretched := func(d actions.Duration) time.Duration {
		return time.Duration(float64(d.Length(s.TPS())) * t.Setting(TimeScale))
	}
	settings, exempt := t.shaping(tuning), t.Defaults().shaping(tuning)
	if *settings == *exempt {
		exempt = settings
	}
	return &resolve.Table{
		Pointer: pointer.Rule{
			Slop: tuning.TapSlop, Near: tuning.DoubleTapReach, Swipe: tuning.SwipeLength,
			Long: stretched(tuning.LongPress), Gap: stretched(tuning.DoubleTapGap), SwipeTime: stretched(tuning.SwipeTime),
		},
		OverTarget: tuning.OverTarget, Debounce: t.debounce(), Twin: s.lobby.Twins.Of,
		Sets: t.lists().Sets(), Settings: settings, Exempt: exempt,
		TimeScale: t.Setting(TimeScale), RepeatRate: t.Setting(RepeatRate), MouseTravel: tuning.MouseTravel,
		Bindings: func(action actions.Action) []syntax.Binding {
			list := t.lists().All(action)
			for i, b := range list {
				list[i] = standIns.apply(t.Physical(action, Binding{b}).syntax)
			}
			return list
		},
		Assists: func(action actions.Action) resolve.Assists {
			return resolve.Assists{Toggle: t.Assist(action)&AssistToggle != 0, Repeat: t.Assist(action)&AssistRepeat != 0}
		},
	}
}
