package main

import (
	"errors"
	"fmt"
	"log"
	"slices"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/bindings"
	"github.com/ohashi-go/ohashi/bindings/screen"
	"github.com/ohashi-go/ohashi/input"
)

func defaults() bindings.Table {
	key := input.Key
	label := func(text string) actions.Options {
		if !*long {
			text = ""
		}
		return actions.Options{Label: text}
	}
	play, car := actions.NewSet("play", actions.SetOptions{Label: "On foot"}), actions.NewSet("driving", actions.SetOptions{Inactive: true})
	entries := []bindings.Entry{
		bindings.Bind(play.Button("jump", label("Jump, climb over an obstacle or grab the nearest ledge while falling from a great height")),
			key(ebiten.KeySpace), input.PadSouth, input.JoyButton(0)),
		bindings.Bind(play.Button("fire", label("Primärwaffenschnellfeuermodusumschaltungstaste")),
			key(ebiten.KeyF), input.MouseLeft, input.PadWest, input.JoyButton(2)),
		bindings.Bind(play.Vector("move", actions.Options{Required: true}),
			bindings.WASD, bindings.Arrows, input.LeftStick, input.DPad, bindings.Stick(input.JoyAxis(0), input.JoyAxis(1))),
		bindings.Bind(play.Button("dodge", label("Dodge in the direction of movement")), key(ebiten.KeyEnter), input.PadEast, input.JoyButton(1)),
		bindings.Bind(play.Button("pause", actions.Options{Locked: true}), key(ebiten.KeyEscape), input.PadStart, input.JoyButton(7)),
		bindings.Bind(play.Button("quick_save"), bindings.Chord(key(ebiten.KeyControl), key(ebiten.KeyShift), key(ebiten.KeyF5))),
		bindings.Bind(play.Button("cheat", actions.Options{Hidden: true}), key(ebiten.KeyF9)),
		bindings.Bind(car.Axis("steer"), bindings.Axis(key(ebiten.KeyA), key(ebiten.KeyD)), input.LeftStick.Part(input.X)),
		bindings.Bind(car.Button("brake"), key(ebiten.KeyShiftLeft), input.WheelDown, input.LeftTrigger),
		bindings.Bind(car.Button("horn", actions.Options{When: actions.Tap(200 * actions.Millisecond)}), key(ebiten.KeyH), input.PadNorth),
		bindings.Bind(car.Button("siren", actions.Options{When: actions.Hold(400 * actions.Millisecond)}), key(ebiten.KeyH), input.PadNorth),
	}
	if *aims {
		entries = append(aiming(), entries...)
	}
	for i := len(entries); *long && i < 100; i++ {
		entries = append(entries, bindings.Bind(car.Button(fmt.Sprint("station_", i))))
	}
	return bindings.MustTable(entries...)
}

func presets(defaults bindings.Table) []screen.Preset {
	lefty, play := defaults, onFoot(defaults)
	if err := errors.Join(
		lefty.SetBindings(play.Action("move"), input.Keyboard, bindings.Arrows),
		lefty.SetBindings(play.Action("jump"), input.Keyboard, input.Key(ebiten.KeyControlRight)),
		lefty.SetAssist(play.Action("fire"), bindings.AssistToggle),
		lefty.SetSetting(bindings.SwapSticks, 1),
	); err != nil {
		log.Fatal(err)
	}
	return []screen.Preset{
		{Name: "Left-handed", Description: "Move with the right hand, and keep the left one for the mouse.", Table: lefty},
		{Name: "Classic", Table: defaults},
	}
}

func strings() screen.Strings {
	if !*long {
		return screen.Strings{}
	}
	return screen.Strings{
		Title: "Steuerungsoptionen", Bindings: "Tastenbelegung ändern", Accessibility: "Barrierefreiheit und Hilfen",
		Undo: "Rückgängig machen", Reset: "Alles zurücksetzen…", Select: "Auswählen", Close: "Schließen", Clear: "Belegung entfernen",
		KeepBoth: "Beide Belegungen unverändert behalten", DeadZone: "Innere Totzone des Analogsticks in der Ruhelage",
		Forget: "Einrichtung dieses Geräts vergessen", Pick: "Aus einer Liste auswählen", Cancel: "Abbrechen",
	}
}

func onFoot(table bindings.Table) *actions.Set {
	return table.Sets()[slices.IndexFunc(table.Sets(), func(s *actions.Set) bool { return s.Name() == "play" })]
}
