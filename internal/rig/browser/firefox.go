package browser

import (
	"context"
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"time"

	"github.com/coder/websocket"

	"github.com/ohashi-go/ohashi/internal/rig"
)

// firefox speaks WebDriver BiDi on a local WebSocket.
type firefox struct {
	*conn
	tab string
}

var bidiAddress = regexp.MustCompile(`WebDriver BiDi listening on (ws://127\.0\.0\.1:\d+)\s`)

func startFirefox(l launch) firefox {
	l.tb.Helper()
	program := "firefox"
	if _, err := exec.LookPath(program); err != nil {
		program = "firefox-esr"
	}
	cmd := exec.Command(rig.Tool(l.tb, program), "--no-remote", "--profile", l.dir, "--remote-debugging-port", "0")
	if l.display == nil {
		cmd.Args = append(cmd.Args, "--headless")
		l.display = rig.StartDisplay(l.tb, 640, 480) // WebGL 2 needs one even so
	}
	var output rig.Log
	cmd.Env = append(cmd.Environ(), "HOME="+l.dir, "MOZ_DISABLE_NONLOCAL_CONNECTIONS=1", "MOZ_REMOTE_SETTINGS_DEVTOOLS=1")
	cmd.Stderr, cmd.WaitDelay = &output, time.Second
	l.check(os.WriteFile(filepath.Join(l.dir, "user.js"), firefoxPreferences(l), 0o600))
	l.spawn(cmd)
	if !rig.Eventually(func() bool { return bidiAddress.MatchString(output.String()) }) {
		l.tb.Fatalf("Firefox never listened. It printed:\n%s", &output)
	}

	ctx := context.Background()
	socket, _, err := websocket.Dial(ctx, bidiAddress.FindStringSubmatch(output.String())[1]+"/session", nil)
	l.check(err)
	l.tb.Cleanup(func() { _ = socket.CloseNow() })
	socket.SetReadLimit(-1) // for screenshots
	f := firefox{conn: newConn(l, func(data []byte) error {
		return socket.Write(ctx, websocket.MessageText, data)
	}, func() ([]byte, error) {
		_, data, err := socket.Read(ctx)
		return data, err
	})}

	var reply struct{ Context string }
	f.call("session.new", object{"capabilities": object{}}, nil)
	f.call("browsingContext.create", object{"type": "tab"}, &reply) // the first tab never has the focus
	f.tab = reply.Context
	f.call("session.subscribe", object{"events": []string{"log.entryAdded"}, "contexts": []string{f.tab}}, nil)
	return f
}

func firefoxPreferences(l launch) (text []byte) {
	for name, value := range (object{
		"dom.w3c_touch_events.enabled": 1,
		"layout.css.devPixelsPerPx":    fmt.Sprint(l.scale),
		"webgl.force-enabled":          true,
		// No name resolves, and nothing is fetched in the background.
		"network.dns.disabled":                 true,
		"network.proxy.type":                   0,
		"network.connectivity-service.enabled": false,
		"services.settings.server":             "data:,",
	}) {
		literal, err := json.Marshal(value)
		l.check(err)
		text = fmt.Appendf(text, "user_pref(%q, %s);\n", name, literal)
	}
	return text
}

func (f firefox) emulate(width, height int, scale float64) {
	f.call("browsingContext.setViewport", object{"context": f.tab, "devicePixelRatio": scale, "viewport": object{"width": width, "height": height}}, nil)
}

func (f firefox) open(url string) {
	f.call("browsingContext.navigate", object{"context": f.tab, "url": url, "wait": "interactive"}, nil)
}

func (f firefox) run(script string) {
	f.evaluate("script.evaluate", script, object{"target": object{"context": f.tab}})
}

// perform has one source of input do some things in turn.
func (f firefox) perform(source object, actions ...object) {
	source["actions"] = actions
	f.call("input.performActions", object{"context": f.tab, "actions": []object{source}}, nil)
}

// keyValues has WebDriver's characters for the keys that are no letter or digit.
var keyValues = map[string]string{
	"Backspace": "\ue003", "Tab": "\ue004", "Enter": "\ue006", "ShiftLeft": "\ue008", "ControlLeft": "\ue009",
	"AltLeft": "\ue00a", "Escape": "\ue00c", "Space": " ",
	"ArrowLeft": "\ue012", "ArrowUp": "\ue013", "ArrowRight": "\ue014", "ArrowDown": "\ue015",
}

func (f firefox) key(code string, down bool) {
	value, named := keyValues[code]
	if !named {
		value = strings.ToLower(strings.TrimPrefix(strings.TrimPrefix(code, "Key"), "Digit"))
	}
	f.perform(object{"type": "key", "id": "keyboard"}, object{"type": keyEvent(down), "value": value})
}

func pointer(kind string, id int) object {
	return object{"type": "pointer", "id": fmt.Sprint(kind, id), "parameters": object{"pointerType": kind}}
}

func moveTo(x, y float64) object { return object{"type": "pointerMove", "x": x, "y": y} }

var pointerDown, pointerUp = object{"type": "pointerDown", "button": 0}, object{"type": "pointerUp", "button": 0}

func (f firefox) moveMouse(x, y float64) { f.perform(pointer("mouse", 0), moveTo(x, y)) }

func (f firefox) click(x, y float64) {
	f.perform(pointer("mouse", 0), moveTo(x, y), pointerDown, pointerUp)
}

func (f firefox) scroll(x, y, down float64) {
	f.perform(object{"type": "wheel", "id": "wheel"}, object{"type": "scroll", "x": x, "y": y, "deltaX": 0, "deltaY": down})
}

func (f firefox) touch(before, after []Finger) {
	for _, finger := range lifted(before, after) {
		f.perform(pointer("touch", finger.ID), pointerUp)
	}
	for _, finger := range after {
		if !slices.Contains(before, finger) { // pressing one that is down does nothing
			f.perform(pointer("touch", finger.ID), moveTo(finger.X, finger.Y), pointerDown)
		}
	}
}

func (f firefox) cancelTouches() { f.tb.Fatal("WebDriver BiDi cannot cancel a touch") }

func (f firefox) screenshot() []byte {
	var reply struct{ Data []byte }
	f.call("browsingContext.captureScreenshot", object{"context": f.tab}, &reply)
	return reply.Data
}
