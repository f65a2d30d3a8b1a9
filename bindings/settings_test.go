package bindings_test

import (
	"errors"
	"math"
	"strings"
	"testing"

	dmath "github.com/yohamta/donburi/features/math"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/bindings"
	"github.com/ohashi-go/ohashi/input"
)

type settings = map[bindings.Setting]float64

func set(values settings) func(*bindings.Table) error {
	return func(table *bindings.Table) (err error) {
		for setting, value := range values {
			err = errors.Join(err, table.SetSetting(setting, value))
		}
		return err
	}
}

func assist(name string, assist bindings.Assist) func(*bindings.Table) error {
	return func(table *bindings.Table) error {
		return errors.Join(table.SetAssist(must(table.FindAction(fullName(name))), assist), table.SetSetting(bindings.RepeatRate, 15))
	}
}

func TestPlayerSettings(t *testing.T) {
	const table = `
		move, vector = Pad.LeftStick; stick(Joy.Axis0, Joy.Axis1)
		own, vector = Pad.LeftStick | deadzone(0.1, 0.9) | scale(2)
		fixed, vector, exempt = Pad.LeftStick
		up = Pad.LeftStick.Up
		look, vector = Mouse.Motion; Pad.RightStick
		fire = Pad.RightTrigger; F
		charge, hold(2t) = F`
	playAll(t, table, []scene{
		{
			name: "a dead zone, over the binding's own too", prepare: set(settings{bindings.LeftDeadZone: 0.5, bindings.RawSaturation: 0.55}),
			script: pad + joystick + "1 p:Pad.LeftStick=0.7,0; 2 p:Pad.LeftStick=0,0 j:Joy.Axis1=0.35",
			want:   "move@1 0.4444 0\nown@1 1 0\nfixed@1 0.6875 0\nmove@2 0 0.5",
		},
		{
			name: "a curve, and a sensitivity that stops at full tilt", prepare: set(settings{bindings.LeftCurve: 2, bindings.LeftSensitivity: 3}),
			script: pad + "1 p:Pad.LeftStick=0.55,0; 2 p:Pad.LeftStick=0.9,0", want: "move@1 0.75 0\nmove@2 1 0",
		},
		{
			name: "inversion, which leaves buttons alone", prepare: set(settings{bindings.LeftInvertY: 1, bindings.RightInvertX: 1}),
			script: pad + "1 p:Pad.LeftStick=0,-1 p:Pad.RightStick=1,0", want: "move@1 0 1\nup .P\nfixed@1 0 -1\nlook@1 -1 0",
		},
		{
			name: "swapped sticks, in a capture too", prepare: set(settings{bindings.SwapSticks: 1}),
			script: pad + "1 p:Pad.RightStick=0,-1; 2 rebind up gamepad 0; 3 p:Pad.LeftStick=1,0; 4 p:Pad.LeftStick=0,0; 5 p:Pad.LeftStick=1,0",
			want:   "move@1 0 -1\nlook@1 0 0\nfixed@1 0 0\nup .PC..P\nup = Pad.RightStick.Right",
		},
		{name: "mouse sensitivity", prepare: set(settings{bindings.MouseSensitivity: 2}), script: "1 Mouse.Motion=3,4", want: "look@1 6 8"},
		{
			name: "the trigger threshold", prepare: set(settings{bindings.TriggerThreshold: 0.2}),
			script: pad + "1 p:Pad.RightTrigger=0.2; 2 p:Pad.RightTrigger=0.16; 3 p:Pad.RightTrigger=0.1", want: "fire .PHR",
		},
		{name: "the time scale", prepare: set(settings{bindings.TimeScale: 2}), script: "1 F=1", want: "charge .....P"},
		{name: "hold to toggle", prepare: assist("fire", bindings.AssistToggle), script: "1 F=1; 2 F=0; 4 F=1; 5 F=0; 6 F=1 F=0; 8 focus off", want: "fire .PHHR.PHC.\nfire@3 1"},
		{name: "which works a hold", prepare: assist("charge", bindings.AssistToggle), script: "1 F=1 F=0; 5 F=1", want: "charge ...PHR"},
		{name: "auto-repeat", prepare: assist("fire", bindings.AssistRepeat), script: "1 F=1; 10 F=0", want: "fire .PHR.PHR.PR.."},
		{name: "both", prepare: assist("fire", bindings.AssistToggle|bindings.AssistRepeat), script: "1 F=1 F=0; 8 F=1", want: "fire .PHR.PHR...."},
		{
			name: "a device's setup, until it is cleared",
			prepare: func(table *bindings.Table) error {
				return table.SetSetup(input.NewModel(0x1234, 1), input.Setup{
					Mapping:     "03000000341200000100000000000000,Pad,righttrigger:a2,",
					Calibration: map[input.Control]input.Calibration{input.JoyAxis(2): {Invert: true}},
				})
			},
			at:     map[int]func(*game){3: func(g *game) { check(g.t, g.table(0).SetSetup(input.NewModel(0x1234, 1), input.Setup{})) }},
			script: joystick + "0 j:Joy.Axis2=1; 1 j:Joy.Axis2=-1", want: "fire .PHC",
		},
	})
}

func TestSettingsAreCheckedAndAGameCanPresetThem(t *testing.T) {
	play := actions.NewSet("play")
	move, fixed := play.Vector("move"), play.Button("fixed", actions.Options{Exempt: true})
	table := bindings.MustTable(bindings.Bind(move, input.LeftStick), bindings.Preset(bindings.LeftDeadZone, 0.45))
	if got := table.ShapeStick(input.LeftStick, dmath.NewVec2(0.7, 0)); math.Abs(got.X-0.5) > 1e-9 || len(table.Changes().Settings) > 0 {
		t.Errorf("the preset gives %v, and the changes %v", got, table.Changes().Settings)
	}
	for want, err := range map[string]error{
		"left_dead_zone must be from 0 to 0.9, not 2": table.SetSetting(bindings.LeftDeadZone, 2),
		"raw_curve must be from":                      table.SetSetting(bindings.RawCurve, math.NaN()),
		"swap_sticks is a switch":                     table.SetSetting(bindings.SwapSticks, 0.5),
		"no setting number 200":                       table.SetSetting(200, 0),
		"play.move is no button":                      table.SetAssist(move, bindings.AssistToggle),
		"play.fixed is exempt":                        table.SetAssist(fixed, bindings.AssistToggle),
		"device 1234:0001: mapping":                   table.SetSetup(input.NewModel(0x1234, 1), input.Setup{Mapping: "nonsense"}),
	} {
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("error %v lacks %q", err, want)
		}
	}
	for _, setting := range bindings.Settings() {
		check(t, table.SetSetting(setting, setting.Info().Default))
	}
}
