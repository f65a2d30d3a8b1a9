// Package script plays and records device input as text.
//
// A [Player] is a backend that reads a script, and a [Recorder] writes one from
// live play. Tests write them by hand:
//
//	# a comment
//	0 connect p1 pad
//	0 connect j1 joystick axes=3 buttons=8 hats=1 id=044f:b10a name="Flight Stick"
//	1 Space=1 p1:Pad.South=1 p1:Pad.LeftStick=0.5,-0.2
//	2 j1:Joy.Axis2=-1 j1:Joy.Hat0=3 Mouse.Motion=4,0
//	4 disconnect p1
//	5 focus off
//	9 end
//
// # Lines
//
// A line starts with its tick. All lines of a tick apply, in order, before that
// tick resolves. There are 60 ticks a second unless a line "tps N" comes first.
//
//	CONTROL=VALUE ...       sets controls of the keyboard and mouse
//	NAME:CONTROL=VALUE ...  sets controls of the device called NAME
//	connect NAME KIND ...   connects a pad, a joystick or a keyboard
//	disconnect NAME         disconnects it, and frees the name
//	focus on, focus off     gives or takes the window's focus
//	focus resumed           says that what is down on this tick is no press
//	touch ID X,Y            puts a finger down, or moves it
//	touch ID up             lifts it; "claimed" after either makes it no pointer
//	touch scale N           device-independent pixels in one of the screen; 1 at first
//	type "TEXT"             types characters, with no key presses
//	tps N                   changes the ticks in a second
//	tps 9.3ms               gives this one tick a length of its own
//	end                     makes this tick the last; no more is read
//	VERB ARG ... player=N   anything else is a [Call] for the game
//
// A value stays until it is changed, except movement. "A=1 A=0" is a short tap.
// Joy.Gyro and Joy.Accel take X,Y,Z, and count as one sample a tick. With a time,
// as in Joy.Gyro=0,90,0,4ms, each setting is a sample, and no others are made.
// A vector takes X,Y. A hat or d-pad also takes a sum of 1 up, 2 right, 4 down
// and 8 left. A value set on the tick of its connect is what the device
// connected with.
//
// # Devices
//
// A keyboard with its mouse is there from tick 0, under the name "keyboard".
// A pad has the standard layout. A joystick has it only if a mapping matches
// its GUID. All are virtual. After its kind, a connect line takes:
//
//	axes=N buttons=N hats=N balls=N   the raw controls
//	name="TEXT" serial="TEXT"         the name is NAME if left out
//	id=046d:c24f version=0111         in hexadecimal
//	guid=GUID
//	type="flight stick" family=Xbox   as [input.Type] and [input.Family] print
//	features=rumble,LED               also "trigger rumble", battery and motion
//	folded                            hats are among the buttons: [input.Info]
//	auxiliary                         it is a touchpad or a motion sensor
//
// A count that is left out is 0, but a joystick with no counts at all has 16
// axes, 128 buttons, 4 hats and 2 balls. A pad with axes and buttons=0 is a
// motion sensor.
//
// # Spelling and limits
//
// Letter case and spaces around punctuation do not matter. A # starts a
// comment. Text in double quotes is taken as it is, with Go's escapes. A
// backslash at the end of a line joins the next line to it.
//
// A line holds at most 64 KiB, and joined lines 8 MiB. At most 256 gamepads,
// 256 keyboards and 256 fingers are there at once. Scripts stream, so their
// length has no limit.
package script
