package main

import (
	"image"
	"slices"
	"testing"

	"github.com/ebitenui/ebitenui/widget"
	"github.com/yohamta/donburi/features/math"

	"github.com/ohashi-go/ohashi/input"
)

// A process can open only one window, so the cases share it.
func TestThePanelAndTheGameShareInput(t *testing.T) {
	w := openWindow(t)
	for name, test := range map[string]func(*window, *testing.T){
		"a move and click in one tick does not fire":  (*window).moveAndClick,
		"a drag from the game goes on over the panel": (*window).drag,
		"the wheel over the panel is the panel's":     (*window).scroll,
		"typing moves nobody, while the pad does":     (*window).typing,
		"the pad's cursor slows, and works a button":  (*window).padCursor,
	} {
		t.Run(name, func(t *testing.T) {
			w.mouse(t, ground.Add(image.Pt(5, 5)))
			w.mouse(t, ground)
			w.panel.ClearFocus()
			w.shots = nil
			w.tick(2)
			test(w, t)
		})
	}
}

// ground is a place in the game, level with the button.
var ground = image.Pt(300, 152)

func middle(of widget.HasWidget) image.Point {
	box := of.GetWidget().Rect
	return box.Min.Add(box.Max).Div(2)
}

// withOneShot runs a click on the button, which must add no shot and clear the one there is.
func (w *window) withOneShot(t *testing.T, press, release func()) {
	t.Helper()
	w.shots = make([]math.Vec2, 1)
	press()
	if w.tick(8); len(w.shots) != 1 {
		t.Errorf("the press left the shots %v", w.shots)
	}
	release()
	if w.tick(2); len(w.shots) != 0 {
		t.Errorf("the release left the shots %v", w.shots)
	}
}

func (w *window) moveAndClick(t *testing.T) {
	for range 5 {
		w.withOneShot(t, func() {
			if w.mouse(t, middle(w.panel.button), "mousedown", "1"); !w.cursor.JustPressed(click) {
				t.Error("the press came on another tick than the move")
			}
		}, func() { w.release(t) })
		w.mouse(t, ground)
	}
}

func (w *window) drag(t *testing.T) {
	w.display.Do(t, "mousedown", "1")
	w.await(t, "a shot", func() bool { return len(w.shots) > 0 })
	button := middle(w.panel.button)
	w.mouse(t, button)
	w.tick(12)
	if !w.player.Pressed(fire) {
		t.Error(w.player.Explain(fire))
	}
	w.release(t)
	if w.tick(2); !slices.Contains(w.shots, math.NewVec2(float64(button.X), float64(button.Y))) {
		t.Errorf("no shot fell on the button, or it was clicked: %v", w.shots)
	}
}

func (w *window) scroll(t *testing.T) {
	before := w.radius
	w.mouse(t, middle(w.panel.button))
	w.mouse(t, middle(w.panel.field), "click", "4")
	if w.tick(30); w.radius != before {
		t.Errorf("the radius went from %v to %v", before, w.radius)
	}
	w.mouse(t, ground)
	w.display.Do(t, "click", "4")
	w.await(t, "the wheel in the game", func() bool { return w.radius > before })
}

func (w *window) typing(t *testing.T) {
	w.mouse(t, middle(w.panel.field), "mousedown", "1")
	w.release(t)
	from := w.at
	for i, key := range "wasd" {
		w.display.Do(t, "keydown", string(key))
		w.display.Do(t, "keyup", string(key))
		w.await(t, "the letter "+string(key), func() bool { return len(w.panel.field.GetText()) > i })
		if w.tick(2); w.at != from {
			t.Errorf("%c moved the character from %v to %v", key, from, w.at)
		}
	}
	if text := w.panel.field.GetText(); text != "wasd" {
		t.Errorf("the field holds %q", text)
	}

	w.pad.SetVector(input.LeftStick, 0, 1)
	w.tick(10)
	w.pad.SetVector(input.LeftStick, 0, 0)
	if !w.panel.field.IsFocused() || w.at != from.Add(math.NewVec2(0, 30)) {
		t.Errorf("the pad moved the character from %v to %v", from, w.at)
	}

	w.mouse(t, ground, "mousedown", "1")
	w.release(t)
	w.display.Do(t, "key", "d")
	w.await(t, "the keys to be the game's again", func() bool { return w.at.X > from.X })
}

func (w *window) padCursor(t *testing.T) {
	step := func() float64 {
		from := w.cursor.Vector(point)
		w.tick(1)
		return w.cursor.Vector(point).X - from.X
	}
	w.pad.SetVector(input.RightStick, 1, 0)
	free := step()
	w.await(t, "the cursor on the button", func() bool { return w.panel.button.GetWidget().In(w.cursor.CursorPosition()) })
	if slowed := step(); slowed <= 0 || slowed > free/2 {
		t.Errorf("the cursor moves by %v in the game, and by %v over the button", free, slowed)
	}
	w.pad.SetVector(input.RightStick, 0, 0)
	w.withOneShot(t, func() { w.pad.Set(input.PadSouth, 1) }, func() { w.pad.Set(input.PadSouth, 0) })

	w.pad.SetVector(input.RightStick, 1, 0)
	w.await(t, "the cursor at the edge", func() bool { return step() == 0 })
	w.pad.SetVector(input.RightStick, 0, 0)
	if x := w.cursor.Vector(point).X; x != width {
		t.Errorf("the cursor stopped at %v", x)
	}
}
