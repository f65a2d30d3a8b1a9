package screen_test

import (
	"errors"
	"strings"
	"testing"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/ohashi-go/ohashi/bindings"
	"github.com/ohashi-go/ohashi/bindings/profile"
	"github.com/ohashi-go/ohashi/bindings/screen"
	"github.com/ohashi-go/ohashi/input"
)

// presets has one made in Go and one from a file.
func presets(tb testing.TB) []screen.Preset {
	lefty := defaults()
	classic, warnings, err := profile.Read("classic", strings.NewReader("[play.jump]\nkeyboard = ['X']\n"), defaults())
	if err := errors.Join(err, errors.Join(warnings...),
		lefty.SetBindings(move, input.Keyboard, bindings.Arrows), lefty.SetSetting(bindings.LeftInvertY, 1), lefty.SetAssist(fire, bindings.AssistToggle),
	); err != nil {
		tb.Fatal(err)
	}
	return []screen.Preset{{Name: "Left-handed", Description: "Arrows", Table: lefty}, {Name: "Classic", Table: classic}}
}

func TestAPresetIsShownThenAppliedThenUndone(t *testing.T) {
	r := newRig(t, &screen.Options{Presets: presets(t)})
	r.open()
	r.keys(enter, keyJ)
	r.click("Presets")
	r.click("Left-handed")
	for _, change := range []string{
		"Jump, keyboard: Space instead of J", "Right Arrow instead of W / A / S / D",
		"Fire, Toggle: On instead of Off", "Left stick, Invert up/down: On instead of Off",
	} {
		r.wantText(change)
	}
	r.click("Cancel")
	r.wantBindings(jump, input.Keyboard, "J")

	r.click("Left-handed")
	r.click("Apply")
	r.wantBindings(jump, input.Keyboard, "Space")
	r.wantBindings(move, input.Keyboard, bindings.Arrows.String())
	r.click("Left-handed")
	r.wantText("Nothing would change.")

	r.keys(escape, input.Key(ebiten.KeyZ))
	r.wantBindings(jump, input.Keyboard, "J")
	r.wantBindings(move, input.Keyboard, bindings.WASD.String())
	if r.table().Assist(fire) != 0 {
		t.Error("one undo must take back the whole preset")
	}
}

func TestAPresetTakesBackAnothersSettingsButNotThePlayersOwn(t *testing.T) {
	r := newRig(t, &screen.Options{Presets: presets(t)})
	r.set(bindings.LeftDeadZone, 0.3)
	_ = r.table().SetAssist(jump, bindings.AssistRepeat)
	r.open()
	r.click("Presets")
	for _, name := range []string{"Left-handed", "Classic"} {
		r.click(name)
		r.click("Apply")
	}
	r.wantBindings(jump, input.Keyboard, "X")
	r.wantDeadZone(0.3)
	if table := r.table(); table.Setting(bindings.LeftInvertY) != 0 || table.Assist(fire) != 0 || table.Assist(jump) != bindings.AssistRepeat {
		t.Errorf("the changes are %+v", table.Changes())
	}
}
