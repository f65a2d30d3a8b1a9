package input_test

import (
	"strings"
	"testing"

	"github.com/ohashi-go/ohashi/input"
	"github.com/ohashi-go/ohashi/input/mapping"
)

func TestALooseMatchDoesNotReplaceTheBackendsLayout(t *testing.T) {
	// Ebitengine makes this up for a DualSense on macOS, with a mask of buttons as its version.
	const madeUp = "050000004c050000e60c0000ff870000"
	guid, err := mapping.ParseGUID(madeUp)
	is(t, err, nil)
	for lineGUID, exact := range map[string]bool{madeUp: true, "050000004c050000e60c000000010000": false, "default": false} {
		var db mapping.DB
		_, err := db.Load("db", strings.NewReader(lineGUID+",Pad,x:b0,"))
		is(t, err, nil)
		h := newDesk(t)
		h.SetMappings(&db)
		_, pad := h.plug(input.Info{GUID: guid, Buttons: 4, Standard: true})
		_, joystick := h.plug(input.Info{GUID: guid, Buttons: 4})
		equal(t, pad.Info().Mapped, exact)
		equal(t, joystick.Info().Mapped, true)
	}
}

func TestAPlayersLineThatGoesByLabelsIsReadByPlace(t *testing.T) {
	h := newDesk(t)
	v, d := h.plug(stick)
	is(t, d.SetSetup(input.Setup{Mapping: "default,Pad,a:b0,hint:SDL_GAMECONTROLLER_USE_BUTTON_LABELS:=1,"}), nil)
	h.set(v, input.JoyButton(0), 1)
	equal(t, d.Pressed(input.PadEast), true)
}
