package bindings_test

import "testing"

func TestChords(t *testing.T) {
	const table = `
		move, vector = dpad(W, S, A, D); Pad.DPad
		copy = Ctrl+D
		clone = Ctrl+Alt+D
		same = D+Ctrl
		guard = Pad.West
		kick = Pad.South
		throw = Pad.West+Pad.South
		item = Pad.West+Pad.DPad.Up
		next = Mouse.WheelUp
		zoom = Ctrl+Mouse.WheelUp
		peer.right = D
		hud.watch = D`
	playAll(t, table, []scene{
		{name: "take their completing press", script: "1 ControlLeft=1; 2 D=1 W=1; 3 ControlLeft=0", want: "copy ..PR\nsame ..PR\nmove@2 0 -1\nmove@3 0 -1"},
		{name: "from equal sets too, but not from higher ones", script: "1 ControlLeft=1; 2 D=1", want: "peer.right ...\nhud.watch ..P"},
		{name: "give it back once it has been up", script: "1 ControlLeft=1 D=1; 2 ControlLeft=0; 3 D=0; 4 D=1", want: "copy .PR..\nmove@4 1 0"},
		{name: "go to the longest", script: "1 AltRight=1 ControlLeft=1; 2 D=1; 3 AltRight=0", want: "clone ..PR\ncopy ....."},
		{name: "need their modifiers first", script: "1 ControlLeft=1; 2 D=1; 3 AltLeft=1; 4 ControlLeft=0; 5 ControlLeft=1", want: "copy ..PHR..\nclone ......."},
		{name: "last through a change of side", script: "1 ControlLeft=1; 2 D=1; 3 ControlRight=1; 4 ControlLeft=0", want: "copy ..PHHH"},
		{name: "of buttons come in any order", script: pad + "1 p:Pad.South=1; 2 p:Pad.West=1; 3 p:Pad.South=0", want: "kick .PHR\nguard ....\nthrow ..PR"},
		{name: "take every member of the same tick", script: pad + "1 p:Pad.South=1 p:Pad.West=1; 2 p:Pad.South=0", want: "kick ...\nguard ....\nthrow .PR"},
		{name: "take a direction from a d-pad", script: pad + "1 p:Pad.West=1; 2 p:Pad.DPad.Up=1 p:Pad.DPad.Left=1", want: "item ..P\nmove@2 -1 0"},
		{name: "take each notch", script: "1 ControlLeft=1; 2 Mouse.WheelUp=1; 3 Mouse.WheelUp=1; 4 ControlLeft=0 Mouse.WheelUp=1", want: "zoom ..PBR\nnext ....PR"},
		{
			name: "take each fraction of a notch", table: "zoom = Ctrl+Mouse.WheelUp\nscroll, axis = axis(Mouse.WheelDown, Mouse.WheelUp)",
			script: "1 ControlLeft=1; 2 Mouse.WheelUp=0.6; 3 Mouse.WheelUp=0.6; 4 ControlLeft=0 Mouse.WheelUp=0.6",
			want:   "zoom ...PR\nscroll@2 0\nscroll@3 0\nscroll@4 0.6\nscroll .....",
		},
		{
			name: "cancel a lower set's use of the stick that they take", table: "move, vector = Pad.LeftStick\nhud.map = Pad.West+Pad.LeftStick.Up",
			script: pad + "1 p:Pad.West=1 p:Pad.LeftStick=1,0; 2 p:Pad.LeftStick=0,-1", want: "move .PC\nhud.map ..P",
		},
		{name: "leave a modifier to lower chords", table: "dupe = Ctrl+D\nsneak = Ctrl\nhud.save = Ctrl+S", script: "1 ControlLeft=1 S=1; 2 D=1", want: "dupe ..P\nsneak ..."},
		{name: "span a pad and a foot switch", table: "special = Joy.Button0+Pad.South", script: pad + joystick + "1 j:Joy.Button0=1; 2 p:Pad.South=1", want: "special ..P"},
		{name: "do not span two pads", script: pad + "0 connect q pad; 1 p:Pad.West=1; 2 q:Pad.South=1", want: "throw ...\nkick ..P"},
		{
			name:   "need a fresh completing press",
			script: pad + "0 disable play; 1 p:Pad.West=1 p:Pad.South=1; 2 enable play; 3 p:Pad.West=0; 4 p:Pad.West=1",
			want:   "throw ....P\nguard .....",
		},
		{name: "take nothing while their set is off", script: "0 disable play; 1 ControlLeft=1; 2 D=1", want: "peer.right ..P"},
		{name: "outlive a device coming", script: "1 ControlLeft=1; 2 D=1; 3 connect p pad; 4 ControlLeft=0", want: "copy ..PHR\nmove@5 0 0"},
	})
}

func TestSets(t *testing.T) {
	const table = `
		fire = F; Joy.Axis0.Pos
		move, vector = dpad(W, S, A, D); Pad.LeftStick
		run = Shift
		sneak = Ctrl
		grab = Ctrl+W
		peer.also = F
		hud.peek = F
		hud.photo = Alt+F
		menu.up = W; Pad.LeftStick.Up; Joy.Axis0.Neg; ShiftLeft
		dialog.ok = Enter`
	playAll(t, table, []scene{
		{name: "of equal priority share, as do those that block nothing", script: "1 F=1", want: "fire .P\npeer.also .P\nhud.peek .P"},
		{name: "hide only the controls that they bind", script: "0 enable menu; 1 W=1 D=1 F=1", want: "menu.up .P\nmove@1 1 0\nfire .P"},
		{
			name:   "hide a control with all its parts",
			script: pad + "0 connect j joystick axes=1; 0 enable menu; 1 p:Pad.LeftStick=0,1 j:Joy.Axis0=1; 2 disable menu",
			want:   "move@1 0 0\nmove@2 0 1\nfire ...",
		},
		{name: "hide one side of a modifier", script: "0 enable menu; 1 ShiftLeft=1; 2 ShiftRight=1", want: "run ..P"},
		{name: "hide a lower chord's member", script: "0 enable menu; 1 ControlLeft=1; 2 W=1", want: "grab ...\nmenu.up ..P\nsneak .PH"},
		{name: "can hide everything", script: "0 enable menu; 1 W=1 F=1; 2 enable dialog; 3 Enter=1", want: "menu.up .PC.\nhud.peek .PC.\ndialog.ok ...P"},
		{name: "that block nothing still hide a chord's press", script: "1 AltLeft=1; 2 F=1", want: "hud.photo ..P\nhud.peek ...\nfire ..."},
		{name: "are switched for each player", players: 2, script: pad + "1 Z=1; 2 p:Pad.Start=1; 3 enable menu player=1; 4 W=1 p:Pad.LeftStick=0,-1", want: "0:move@4 0 -1\n1:move@4 0 0\n1:menu.up ....P"},
	})
}
