package browser

import (
	"encoding/json"
	"errors"
	"fmt"
	"testing"
	"time"

	"github.com/ohashi-go/ohashi/internal/rig"
)

// object is a JSON object.
type object map[string]any

// conn makes one call at a time. The DevTools protocol and WebDriver BiDi frame
// calls, replies and events alike.
type conn struct {
	tb      testing.TB
	console *rig.Log
	send    func(data []byte) error
	session string // DevTools' name for the page
	lastID  int
	replies chan message
}

// message is the reply to a call, or an event.
type message struct {
	ID      int
	Result  json.RawMessage
	Error   json.RawMessage
	Message string // BiDi's explanation of Error

	Method string
	Params struct {
		Text             string
		Args             []struct{ Value json.RawMessage }
		ExceptionDetails struct{ Exception struct{ Description string } }
	}
}

func newConn(l launch, send func([]byte) error, receive func() ([]byte, error)) *conn {
	c := &conn{tb: l.tb, console: l.console, send: send, replies: make(chan message, 1)}
	go c.listen(receive)
	return c
}

func (c *conn) listen(receive func() ([]byte, error)) {
	defer close(c.replies)
	for {
		data, err := receive()
		if err != nil {
			return
		}
		var m message
		if json.Unmarshal(data, &m) != nil {
			continue // an event of another shape
		}
		switch {
		case m.ID != 0:
			c.replies <- m
		case m.Method == "log.entryAdded":
			fmt.Fprintln(c.console, m.Params.Text)
		case m.Method == "Runtime.consoleAPICalled" && len(m.Params.Args) > 0:
			text := string(m.Params.Args[0].Value)
			_ = json.Unmarshal([]byte(text), &text) // what is no string stays JSON
			fmt.Fprintln(c.console, text)
		case m.Method == "Runtime.exceptionThrown":
			fmt.Fprintln(c.console, m.Params.ExceptionDetails.Exception.Description)
		}
	}
}

// call decodes the result into reply, unless that is nil.
func (c *conn) call(method string, params object, reply any) {
	c.tb.Helper()
	result, err := c.exchange(method, params)
	if err == nil && reply != nil {
		err = json.Unmarshal(result, reply)
	}
	if err != nil {
		c.tb.Fatalf("%s: %v\nThe console:\n%s", method, err, c.console)
	}
}

func (c *conn) exchange(method string, params object) (json.RawMessage, error) {
	c.lastID++
	data, err := json.Marshal(struct {
		ID      int    `json:"id"`
		Session string `json:"sessionId,omitempty"`
		Method  string `json:"method"`
		Params  object `json:"params,omitempty"`
	}{c.lastID, c.session, method, params})
	if err != nil {
		return nil, err
	}
	if err := c.send(data); err != nil {
		return nil, err
	}
	select {
	case m, open := <-c.replies:
		switch {
		case !open:
			return nil, errors.New("the browser has ended")
		case m.Error != nil:
			return nil, fmt.Errorf("%s %s", m.Error, m.Message)
		}
		return m.Result, nil
	case <-time.After(rig.Patience):
		return nil, fmt.Errorf("no reply in %v", rig.Patience)
	}
}

// evaluate makes a call that runs a script, and fails if that throws.
func (c *conn) evaluate(method, script string, params object) {
	c.tb.Helper()
	var reply struct{ ExceptionDetails json.RawMessage }
	params["expression"], params["awaitPromise"] = script, true
	if c.call(method, params, &reply); reply.ExceptionDetails != nil {
		c.tb.Fatalf("%s threw %s", script, reply.ExceptionDetails)
	}
}
