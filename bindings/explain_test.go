package bindings_test

import "testing"

func TestExplain(t *testing.T) {
	const table = `
		fire = F; Pad.RightTrigger
		save = Ctrl+F
		move, vector = Pad.LeftStick; dpad(W, S, A, D)
		charge, hold(5t) = C
		next = Mouse.WheelUp
		menu.accept = F
		pick = Pointer.Tap
		look, vector = Mouse.Motion; Pad.Gyro
		orbit, vector = Mouse.Right+Mouse.Motion
		dialog.ok = Enter`
	for _, c := range []struct{ action, script, want string }{
		{"fire", "1 F=1", "pressed"},
		{"fire", pad + "1 end", "nothing bound is pressed: F, Pad.RightTrigger"},
		{"menu.accept", "1 F=1", "its set menu is off"},
		{"fire", "1 focus off", "the window has no focus"},
		{"fire", "1 rebind save keyboard 0", "the player is capturing a binding"},
		{"fire", "1 enable menu; 2 F=1", "F is hidden by the set menu"},
		{"charge", "1 enable dialog", "C is hidden by the set dialog"},
		{"fire", "1 ControlLeft=1; 2 F=1", "F is hidden by the chord Ctrl+F of play.save"},
		{"save", "1 F=1; 2 ControlLeft=1", "a modifier of Ctrl+F went down too late"},
		{"fire", "0 disable play; 1 F=1; 2 enable play", "F was already down, and is waiting to be released"},
		{"move", pad + "1 p:Pad.LeftStick=0.1,0", "Pad.LeftStick is inside the dead zone"},
		{"move", "1 A=1 D=1", "opposite directions of dpad(W, S, A, D) cancel"},
		{"fire", pad + "1 p:Pad.RightTrigger=0.3", "Pad.RightTrigger is at 0.30, below the threshold of 0.50"},
		{"charge", "1 C=1; 4 end", "hold(5t) is at 60%"},
		{"next", "1 Mouse.WheelUp=0.2", "Mouse.WheelUp has not turned a whole notch"},
		{"fire", "1 yield keys; 2 F=1", "F is yielded to a UI, by Seat.Yield"},
		{"pick", "1 yield pointer; 2 touch 1 5,5", "Pointer.Tap is yielded to a UI, by Seat.Yield"},
		{"fire", "1 F=1; 1 suppress fire; 3 end", "the game has suppressed this press of F, by Player.Suppress"},
		{"look", "1 Mouse.Right=1 Mouse.Motion=5,5", "Mouse.Motion is hidden by the chord Mouse.Right+Mouse.Motion of play.orbit"},
		{"orbit", "1 Mouse.Motion=5,5", "nothing bound is pressed: Mouse.Right+Mouse.Motion"},
		{"look", pad + "1 end", `nothing bound is pressed, and the gamepad "p" has no motion sensor`},
		{"charge", pad + "1 p:Pad.RightTrigger=1", `it has no binding for the gamepad "p"`},
	} {
		g := scene{table: table, script: c.script}.play(t)
		if got := g.Explain(g.players[0], g.action(c.action)); got != c.want {
			t.Errorf("%s after %q: got %q, want %q", c.action, c.script, got, c.want)
		}
	}
}
