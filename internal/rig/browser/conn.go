package browser

import (
	"bufio"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"strings"
	"sync"
	"time"
)

// patience bounds each wait, and allows for a busy machine that draws in software.
const patience = 2 * time.Minute

// object is a JSON object.
type object map[string]any

// conn exchanges JSON messages that each end with a zero byte, one call at a time.
type conn struct {
	commands io.Writer
	lastID   int
	replies  chan message

	mu      sync.Mutex
	console strings.Builder
}

// message is the reply to a call, or an event.
type message struct {
	ID     int
	Result json.RawMessage
	Error  *struct{ Message string }

	Method string
	Params struct {
		Args             []struct{ Value any }
		ExceptionDetails struct{ Exception struct{ Description string } }
	}
}

func newConn(commands io.Writer, replies io.Reader) *conn {
	c := &conn{commands: commands, replies: make(chan message, 1)}
	go c.listen(bufio.NewReader(replies))
	return c
}

func (c *conn) listen(r *bufio.Reader) {
	defer close(c.replies)
	for {
		data, err := r.ReadBytes(0)
		if err != nil {
			return
		}
		var m message
		if json.Unmarshal(data[:len(data)-1], &m) != nil {
			continue // an event of another shape
		}
		switch {
		case m.ID != 0:
			c.replies <- m
		case m.Method == "Runtime.consoleAPICalled" && len(m.Params.Args) > 0:
			c.log(fmt.Sprint(m.Params.Args[0].Value))
		case m.Method == "Runtime.exceptionThrown":
			c.log(m.Params.ExceptionDetails.Exception.Description)
		}
	}
}

func (c *conn) log(line string) {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.console.WriteString(line + "\n")
}

// call decodes the result into reply, unless that is nil.
func (c *conn) call(session, method string, params object, reply any) error {
	c.lastID++
	data, err := json.Marshal(struct {
		ID      int    `json:"id"`
		Session string `json:"sessionId,omitempty"`
		Method  string `json:"method"`
		Params  object `json:"params,omitempty"`
	}{c.lastID, session, method, params})
	if err != nil {
		return err
	}
	if _, err := c.commands.Write(append(data, 0)); err != nil {
		return err
	}
	select {
	case m, open := <-c.replies:
		switch {
		case !open:
			return errors.New("the browser has ended")
		case m.Error != nil:
			return errors.New(m.Error.Message)
		case reply == nil:
			return nil
		}
		return json.Unmarshal(m.Result, reply)
	case <-time.After(patience):
		return fmt.Errorf("no reply in %v", patience)
	}
}
