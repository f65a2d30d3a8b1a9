package screen

import (
	"fmt"
	"reflect"
	"strings"
)

// Strings is every text of a [Screen]. A field left empty keeps the English in its
// tag. In a text, {1}, {2} and {3} stand for values, and may come in any order.
// A soft hyphen, U+00AD, marks where a long word may break. Actions and sets bring
// their own labels, and the words for controls are those of [Options.Prompts].
type Strings struct {
	// The frame.
	Title       string `en:"Controls"`
	PlayerTitle string `en:"Player {1}"`
	Move        string `en:"Move"`
	Select      string `en:"Select"`
	Close       string `en:"Close"`
	Clear       string `en:"Clear"`
	Default     string `en:"Default"`
	Undo        string `en:"Undo"`
	Undone      string `en:"The last change was undone."`
	Reset       string `en:"Reset…"`
	OK          string `en:"OK"`
	Cancel      string `en:"Cancel"`

	// The bindings page.
	Bindings     string `en:"Bindings"`
	Keyboard     string `en:"Keyboard and mouse"`
	Gamepad      string `en:"Gamepad"`
	BoundHelp    string `en:"{1}: {2}"`
	EmptyHelp    string `en:"{1}: add a binding"`
	RevertHelp   string `en:"{1} has been changed. Bring back its defaults."`
	Reverted     string `en:"{1} has its defaults again."`
	Bound        string `en:"{1} is now on {2}."`
	Cleared      string `en:"{1} is no longer on {2}."`
	ResetTitle   string `en:"Reset to defaults"`
	ResetBody    string `en:"Undo brings your changes back."`
	ResetClass   string `en:"Only these bindings"`
	ResetAll     string `en:"Everything"`
	ResetAllHelp string `en:"All bindings and settings"`
	ResetDone    string `en:"The defaults are back."`

	// Capturing a binding.
	PressKey      string `en:"Press a key or a mouse button"`
	PressButton   string `en:"Press a button or move a stick"`
	PressFor      string `en:"Press the control for {1}"`
	MoveOrPress   string `en:"Move a stick, or press the control for {1}"`
	Up            string `en:"UP"`
	Down          string `en:"DOWN"`
	Left          string `en:"LEFT"`
	Right         string `en:"RIGHT"`
	Negative      string `en:"LESS (left or up)"`
	Positive      string `en:"MORE (right or down)"`
	NotConnected  string `en:"Not connected: {1}"`
	CancelsIn     string `en:"Cancels in {1} s"`
	Pick          string `en:"Pick from a list"`
	TimedOut      string `en:"Nothing was pressed, so nothing has changed."`
	Disconnected  string `en:"The device was disconnected. Nothing has changed."`
	ConflictTitle string `en:"Already in use"`
	ConflictBody  string `en:"{1} is already used for {2}. Use it for {3}?"`
	Swap          string `en:"Swap"`
	Replace       string `en:"Replace"`
	KeepBoth      string `en:"Keep both"`
	WillHave      string `en:"{1} will be on {2}"`
	LeftUnbound   string `en:"{1} will have no binding here"`
	BothFire      string `en:"One press does both"`

	// Refusals and warnings.
	Conflict     string `en:"{1} is used for both {2} and {3}."`
	InUse        string `en:"{1} is already used for {2}."`
	Required     string `en:"{1} must keep a binding."`
	Locked       string `en:"{1} cannot be changed."`
	Blocked      string `en:"{1} will not work while {2} is active, which uses the same control."`
	GaveWay      string `en:"{1} has lost {2}, which you use for {3}."`
	Shared       string `en:"Player {2} shares this device, and uses {1} for {3}. One press does both."`
	WarningTitle string `en:"Take note"`
	LoadTitle    string `en:"Some saved controls could not be loaded"`
	SaveTitle    string `en:"Your changes could not be saved"`
	SaveBody     string `en:"They stay in force until you quit the game."`
	NotSaved     string `en:"Not saved: {1}"`
	Retry        string `en:"Try again"`
	CloseAnyway  string `en:"Close anyway"`

	// The sticks page.
	Sticks          string `en:"Sticks"`
	LeftStick       string `en:"Left stick"`
	RightStick      string `en:"Right stick"`
	OtherSticks     string `en:"Joysticks"`
	NoSticks        string `en:"No action is bound to a stick."`
	Raw             string `en:"Raw"`
	Resolved        string `en:"In game"`
	DeadZone        string `en:"Dead zone"`
	DeadZoneHelp    string `en:"Tilt within the inner circle is ignored. Raise this if the stick drifts."`
	Saturation      string `en:"Outer edge"`
	SaturationHelp  string `en:"Tilt beyond the outer circle counts as full. Lower this if the stick falls short."`
	Curve           string `en:"Response curve"`
	CurveHelp       string `en:"Above 1, small tilts are finer. Below 1, they are quicker."`
	Sensitivity     string `en:"Sensitivity"`
	SensitivityHelp string `en:"Multiplies the tilt, up to full."`
	InvertX         string `en:"Invert left/right"`
	InvertY         string `en:"Invert up/down"`
	InvertHelp      string `en:"Turns the direction around."`
	Percent         string `en:"{1}%"`
	Factor          string `en:"{1}×"`
	PerSecond       string `en:"{1}/s"`
	On              string `en:"On"`
	Off             string `en:"Off"`

	// The accessibility page.
	Accessibility        string `en:"Accessibility"`
	General              string `en:"General"`
	SwapSticks           string `en:"Swap sticks"`
	SwapSticksHelp       string `en:"The left stick does the right one's job, and the other way round."`
	MouseSensitivity     string `en:"Mouse sensitivity"`
	MouseSensitivityHelp string `en:"Multiplies the motion of the mouse."`
	TriggerThreshold     string `en:"Trigger threshold"`
	TriggerThresholdHelp string `en:"How far a trigger must be pulled to count as pressed."`
	RumbleStrength       string `en:"Rumble strength"`
	RumbleStrengthHelp   string `en:"At 0% the gamepad never shakes."`
	TimeScale            string `en:"Hold and tap times"`
	TimeScaleHelp        string `en:"Higher gives more time for double taps. Lower makes holds shorter."`
	RepeatRate           string `en:"Auto-repeat rate"`
	RepeatRateHelp       string `en:"Presses a second, for actions with auto-repeat."`
	Toggle               string `en:"Toggle"`
	ToggleHelp           string `en:"{1}: press once to hold, and again to let go."`
	Repeat               string `en:"Auto-repeat"`
	RepeatHelp           string `en:"{1}: hold in place of pressing again and again."`

	// The devices page.
	Devices        string `en:"Devices"`
	NoDevices      string `en:"No device is connected."`
	DeviceOf       string `en:"{1}  ({2} of {3})"`
	StandardLayout string `en:"Standard layout"`
	OwnLayout      string `en:"Your own layout"`
	NoLayout       string `en:"Unknown layout"`
	Calibrated     string `en:"Calibrated"`
	Battery        string `en:"Battery {1}%"`
	Wired          string `en:"Wired"`
	PressAnything  string `en:"What you press shows here."`
	Test           string `en:"Test"`
	TestHelp       string `en:"Try every control. None of them works the menu meanwhile."`
	HoldToLeave    string `en:"Hold any button to leave."`
	Rumble         string `en:"Rumble"`
	RumbleHelp     string `en:"Shake the gamepad for a moment."`
	NoRumble       string `en:"This device cannot rumble."`
	Forget         string `en:"Forget setup"`
	ForgetHelp     string `en:"Remove your calibration and layout for this model."`
	Forgotten      string `en:"The device is as it came again."`

	// The calibration wizard.
	Calibrate      string `en:"Calibrate"`
	CalibrateHelp  string `en:"Measure the centre and the reach of each axis, to cure drift."`
	StepOf         string `en:"{1}: step {2} of {3}"`
	LetGo          string `en:"Let go of every stick, trigger and pedal."`
	Sweep          string `en:"Move every stick, trigger and pedal to all its ends, then let go."`
	Finish         string `en:"Finish"`
	CalibratedAxes string `en:"Axes calibrated: {1}."`
	NothingMoved   string `en:"Nothing was moved far enough, so nothing has changed."`

	// The mapping wizard.
	Map         string `en:"Set layout"`
	MapHelp     string `en:"Show the game where this gamepad's buttons and sticks are."`
	MapPress    string `en:"Press and release: {1}"`
	MapMove     string `en:"Push and release: {1}"`
	MapRelease  string `en:"Now let go."`
	MapTaken    string `en:"That one is taken. Use another, or skip."`
	Skip        string `en:"Skip"`
	Back        string `en:"Back"`
	MapDone     string `en:"The layout is set"`
	MapDoneBody string `en:"{1} is now a standard gamepad, by this SDL line:"`
	MapEmpty    string `en:"Every step was skipped, so nothing has changed."`

	// The way out of the tester and the mapping wizard that needs no hold.
	WaitToLeave string `en:"Or wait {1} s."`
	PausedTitle string `en:"Paused"`
	PausedBody  string `en:"The device works the menu again."`
	GoOn        string `en:"Go on"`
	Leave       string `en:"Leave"`

	// The accessibility page's settings for tremor, the mouse, glyphs, captures and text.
	Debounce           string `en:"Ignore a second press"`
	DebounceHelp       string `en:"A press this soon after the last does not count. It helps with tremor."`
	Milliseconds       string `en:"{1} ms"`
	Seconds            string `en:"{1} s"`
	MouseInvertX       string `en:"Invert mouse left/right"`
	MouseInvertY       string `en:"Invert mouse up/down"`
	GlyphFamily        string `en:"Button symbols"`
	GlyphFamilyHelp    string `en:"Which gamepad's symbols are shown."`
	Automatic          string `en:"Automatic"`
	Neutral            string `en:"Neutral"`
	CaptureTimeout     string `en:"Time to rebind"`
	CaptureTimeoutHelp string `en:"How long this screen waits for a new control. Off is no limit."`
	TextScale          string `en:"Text size"`
	TextScaleHelp      string `en:"Makes this screen larger, as far as the window allows."`

	// Actions that share a binding by default.
	Together     string `en:"Moves together with {1}"`
	TogetherHelp string `en:"{1} moves together with {2}. Select to part them."`
	ApartHelp    string `en:"{1} moves without {2}. Select to join them."`

	// The presets page.
	Presets       string `en:"Presets"`
	PresetHelp    string `en:"See what it would change."`
	PresetInUse   string `en:"In use"`
	PresetChange  string `en:"{1}: {3} instead of {2}"`
	PresetSame    string `en:"Nothing would change."`
	Apply         string `en:"Apply"`
	PresetApplied string `en:"Preset applied: {1}"`

	// A raw stick in a capture, a binding that cannot be held, and a pad's cursor.
	MoveWay         string `en:"Move the stick {1}, or press the control for that"`
	Momentary       string `en:"{1} needs a hold, and {2} cannot be held."`
	CursorSpeed     string `en:"Cursor speed"`
	CursorSpeedHelp string `en:"How fast a stick or keys move the cursor."`

	// The motion page.
	Motion              string `en:"Motion"`
	NoMotion            string `en:"This gamepad has no motion sensor."`
	GyroSensitivityHelp string `en:"Multiplies the turn of the gamepad. At Off the gyro does nothing."`
	GyroSpace           string `en:"Gyro space"`
	PlayerSpace         string `en:"Player"`
	PlayerSpaceHelp     string `en:"Turn left and right however you hold the gamepad. It suits most people."`
	WorldSpace          string `en:"World"`
	WorldSpaceHelp      string `en:"Only a turn about the vertical counts as left and right."`
	LocalSpace          string `en:"Local"`
	LocalSpaceHelp      string `en:"Only a turn about the gamepad's own axis counts. It suits a handheld."`
	GyroCalibrateHelp   string `en:"Cures a view that turns by itself."`
	LayDown             string `en:"Lay the pad down to calibrate, and do not touch it."`
	GyroCalibrated      string `en:"The gyro is calibrated."`

	// Moving on-screen controls.
	TouchControls string `en:"Touch controls"`
	Arrange       string `en:"Arrange"`
	ArrangeHelp   string `en:"Move and resize the controls on the screen."`
	ArrangeHint   string `en:"Drag a control, or choose one and set its place."`
	FromLeft      string `en:"From the left"`
	FromTop       string `en:"From the top"`
	Size          string `en:"Size"`

	// Narration.
	SayOpened      string `en:"{1}. {2} selects, and {3} closes."`
	SayClosed      string `en:"Controls closed."`
	SayPage        string `en:"page"`
	SayPlace       string `en:"{1} of {2}"`
	SayKeyboard    string `en:"keyboard"`
	SayGamepad     string `en:"gamepad"`
	SayEmpty       string `en:"empty"`
	SayLocked      string `en:"locked"`
	SayUnavailable string `en:"unavailable"`

	// Comma parts the items of a list, and Decimal a number from its fraction.
	Comma   string `en:", "`
	Decimal string `en:"."`
}

func (s Strings) withDefaults() Strings {
	fields := reflect.ValueOf(&s).Elem()
	for i := range fields.NumField() {
		if field := fields.Field(i); field.String() == "" {
			field.SetString(fields.Type().Field(i).Tag.Get("en"))
		}
	}
	return s
}

// fill puts values in place of {1}, {2} and so on.
func fill(format string, values ...string) string {
	var pairs []string
	for i, value := range values {
		pairs = append(pairs, fmt.Sprintf("{%d}", i+1), value)
	}
	return strings.NewReplacer(pairs...).Replace(format)
}
