package bindings

import (
	"fmt"
	"math"

	"github.com/ohashi-go/ohashi/bindings/internal/shape"
	"github.com/ohashi-go/ohashi/input"
)

// Setting is something that a player can adjust for all of a game's actions,
// except those that are exempt. A switch is 0 or 1.
type Setting uint8

// The settings. Left and Right are a standard pad's physical sticks, and Raw is
// any stick(x, y) of raw axes.
const (
	LeftDeadZone    Setting = iota // the length up to which the stick reads 0
	LeftSaturation                 // the length from which it reads 1
	LeftCurve                      // the power that its length is raised to
	LeftSensitivity                // a factor, which stops at full tilt
	LeftInvertX                    // a switch, for axes and vectors
	LeftInvertY

	RightDeadZone
	RightSaturation
	RightCurve
	RightSensitivity
	RightInvertX
	RightInvertY

	RawDeadZone
	RawSaturation
	RawCurve
	RawSensitivity
	RawInvertX
	RawInvertY

	SwapSticks       // a switch
	MouseSensitivity // a factor on mouse motion
	TriggerThreshold // where a trigger goes down
	RumbleStrength   // a factor, for [Player.Rumble] and [Player.Shake]
	TimeScale        // a factor on the times of holds, taps, multitaps and gestures
	RepeatRate       // presses a second, for [AssistRepeat]

	Debounce     // the seconds after a release in which another press is ignored
	MouseInvertX // a switch, for axes and vectors
	MouseInvertY
	GlyphFamily    // a choice: 0 follows the pad, and any other is an [input.Family] plus 1
	CaptureTimeout // a factor on how long a capture waits; with 0 it waits for ever
	TextScale      // a factor on the controls screen's text
	CursorSpeed    // a factor, for [Binding.Cursor]

	GyroSpace       // a choice: an [input.GyroSpace]
	GyroSensitivity // a factor; 0 switches the gyro off
	GyroInvertX     // a switch, for axes and vectors
	GyroInvertY

	settingCount
)

// SettingInfo is what a file or a slider needs to know of a [Setting].
type SettingInfo struct {
	Key      string  // its name in files
	Min, Max float64 // the values allowed
	Step     float64 // a good step for a slider
	Default  float64 // unless the game has a [Preset]
	Switch   bool
}

var stickSettings = [...]SettingInfo{
	LeftDeadZone:    {"dead_zone", 0, 0.9, 0.01, shape.UsualDeadZone, false},
	LeftSaturation:  {"saturation", 0.2, 1, 0.01, shape.UsualSaturation, false},
	LeftCurve:       {"curve", 0.2, 5, 0.1, 1, false},
	LeftSensitivity: {"sensitivity", 0.1, 5, 0.1, 1, false},
	LeftInvertX:     {"invert_x", 0, 1, 1, 0, true},
	LeftInvertY:     {"invert_y", 0, 1, 1, 0, true},
}

var otherSettings = [...]SettingInfo{
	SwapSticks:       {"swap_sticks", 0, 1, 1, 0, true},
	MouseSensitivity: {"mouse_sensitivity", 0.05, 10, 0.05, 1, false},
	TriggerThreshold: {"trigger_threshold", 0.05, 1, 0.05, usualPress, false},
	RumbleStrength:   {"rumble_strength", 0, 1, 0.05, 1, false},
	TimeScale:        {"time_scale", 0.1, 5, 0.05, 1, false},
	RepeatRate:       {"repeat_rate", 1, 30, 1, 10, false},
	Debounce:         {"debounce", 0, 1, 0.05, 0, false},
	MouseInvertX:     {"mouse_invert_x", 0, 1, 1, 0, true},
	MouseInvertY:     {"mouse_invert_y", 0, 1, 1, 0, true},
	GlyphFamily:      {"glyph_family", 0, 4, 1, 0, false},
	CaptureTimeout:   {"capture_timeout", 0, 12, 1, 1, false},
	TextScale:        {"text_scale", 1, 2, 0.25, 1, false},
	CursorSpeed:      {"cursor_speed", 0.1, 5, 0.1, 1, false},
	GyroSpace:        {"gyro_space", 0, 2, 1, 0, false},
	GyroSensitivity:  {"gyro_sensitivity", 0, 20, 0.1, 1, false},
	GyroInvertX:      {"gyro_invert_x", 0, 1, 1, 0, true},
	GyroInvertY:      {"gyro_invert_y", 0, 1, 1, 0, true},
}

// Choices returns the words that files have for a setting's values, from 0 up. It
// is nil for a number or a switch.
func (s Setting) Choices() []string {
	switch s {
	case GlyphFamily:
		return []string{"auto", "generic", "xbox", "playstation", "nintendo"}
	case GyroSpace:
		return []string{input.PlayerSpace.String(), input.WorldSpace.String(), input.LocalSpace.String()}
	}
	return nil
}

// Settings returns every setting, in order.
func Settings() []Setting {
	all := make([]Setting, settingCount)
	for i := range all {
		all[i] = Setting(i)
	}
	return all
}

// Info describes the setting. For an unknown one it is zero.
func (s Setting) Info() SettingInfo {
	info := s.limits()
	if s < SwapSticks {
		info.Key = [...]string{"left_", "right_", "raw_"}[s/RightDeadZone] + info.Key
	}
	return info
}

// String returns the setting's name in files, such as "left_dead_zone".
func (s Setting) String() string { return s.Info().Key }

func (s Setting) limits() SettingInfo {
	switch {
	case s < SwapSticks:
		return stickSettings[s%RightDeadZone]
	case s < settingCount:
		return otherSettings[s]
	}
	return SettingInfo{}
}

func (s Setting) check(value float64) error {
	switch info := s.Info(); {
	case info.Key == "":
		return fmt.Errorf("there is no setting number %d", s)
	case info.Switch && value != 0 && value != 1:
		return fmt.Errorf("%v is a switch, so it cannot be %v", s, value)
	case s.Choices() != nil && value != math.Trunc(value):
		return fmt.Errorf("%v is a choice, so it cannot be %v", s, value)
	case value >= info.Min && value <= info.Max:
		return nil
	default:
		return fmt.Errorf("%v must be from %v to %v, not %v", s, info.Min, info.Max, value)
	}
}

// Preset gives a setting another default in this game, such as a wider dead zone.
func Preset(setting Setting, value float64) Entry {
	return Entry{func(e *edition) error {
		e.presets[setting] = value
		return setting.check(value)
	}}
}

func (e *edition) preset(s Setting) float64 {
	if value, ok := e.presets[s]; ok {
		return value
	}
	return s.limits().Default
}

// Setting returns the value in force.
func (t Table) Setting(s Setting) float64 {
	if value, ok := t.edition().settings[s]; ok {
		return value
	}
	return t.edition().preset(s)
}

// SetSetting changes a setting. The error is for a value outside its limits.
func (t *Table) SetSetting(s Setting, value float64) error {
	if err := s.check(value); err != nil || value == t.Setting(s) {
		return err
	}
	before := t.edition()
	e := before.next()
	if before.adjusted != nil && *before.adjusted == s {
		e.past = before.past
	}
	e.settings, e.adjusted = withEntries(e.settings, map[Setting]float64{s: value}), &s
	if value == e.preset(s) {
		delete(e.settings, s)
	}
	t.current = e
	return nil
}
