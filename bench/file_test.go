package main_test

import (
	"bytes"
	"errors"
	"fmt"
	"math/rand/v2"
	"testing"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/ohashi-go/ohashi/bench/internal/load"
	"github.com/ohashi-go/ohashi/bindings"
	"github.com/ohashi-go/ohashi/bindings/profile"
	"github.com/ohashi-go/ohashi/input"
	"github.com/ohashi-go/ohashi/input/mapping"
)

// BenchmarkLoadProfile loads from the disk a profile that has moved every
// button on the pad, given each a key, and changed a setting.
func BenchmarkLoadProfile(b *testing.B) {
	scheme := load.NewScheme(load.Actions)
	table := scheme.Table
	store := profile.NewStore(profile.Dir(b.TempDir()))
	err := table.SetSetting(bindings.LeftDeadZone, 0.25)
	for i, button := range scheme.Buttons {
		err = errors.Join(err,
			table.SetBindings(button, input.Gamepad, load.Buttons[(i+1)%len(load.Buttons)].Control),
			table.SetBindings(button, input.Keyboard, input.Key(ebiten.KeyA+ebiten.Key(i))))
	}
	if err := errors.Join(err, store.Save("player", table)); err != nil {
		b.Fatal(err)
	}
	repeat(b, func() {
		loaded, warnings := store.Load("player", scheme.Table)
		if len(warnings) > 0 || !loaded.Changed(scheme.Buttons[0], input.Gamepad) {
			b.Fatalf("the profile did not load whole: %v", warnings)
		}
	})
}

// BenchmarkLoadMappings loads as many lines as SDL's community database has.
// They name no platform, so all are kept, where a real file's are mostly skipped.
func BenchmarkLoadMappings(b *testing.B) {
	const lines = 2258
	file := mappingFile(lines)
	b.SetBytes(int64(len(file)))
	repeat(b, func() {
		var db mapping.DB
		warnings, err := db.Load("mappings.txt", bytes.NewReader(file))
		if err != nil || len(warnings) > 0 || db.Len() != lines {
			b.Fatalf("loaded %d lines of %d: %v, %v", db.Len(), lines, err, warnings)
		}
	})
}

// mappingFile makes up complete pads, each with its own GUID and wiring.
func mappingFile(lines int) []byte {
	random := rand.New(rand.NewPCG(1, 2))
	var file bytes.Buffer
	for line := range lines {
		fmt.Fprintf(&file, "%v,Generated Controller %d,", mapping.NewGUID(0x1209, uint16(line+1), 0x0100), line)
		for i, button := range random.Perm(int(mapping.DPadUp)) {
			fmt.Fprintf(&file, "%v:b%d,", mapping.A+mapping.Output(i), button)
		}
		for i, axis := range random.Perm(int(mapping.RightTrigger - mapping.LeftX + 1)) {
			fmt.Fprintf(&file, "%v:a%d,", mapping.LeftX+mapping.Output(i), axis)
		}
		file.WriteString("dpup:h0.1,dpright:h0.2,dpdown:h0.4,dpleft:h0.8,\n")
	}
	return file.Bytes()
}
