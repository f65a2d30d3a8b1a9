package profile

import (
	"fmt"
	"io/fs"
	"strings"
	"syscall/js"
)

func userStorage(game string) Storage { return localStorage(game + "/controls/") }

// localStorage keeps each file under a key with this prefix. Setting a key is atomic.
type localStorage string

// withLocalStorage turns what the browser throws into an error: storage may be
// full, corrupt, or blocked for the page.
func withLocalStorage(use func(storage js.Value)) (err error) {
	defer func() {
		if thrown := recover(); thrown != nil {
			err = fmt.Errorf("the browser's localStorage cannot be used: %v", describe(thrown))
		}
	}()
	use(get(js.Global(), "localStorage"))
	return nil
}

// describe gives the name of an error that has no message, as Firefox's of a corrupt store has none.
func describe(thrown any) string {
	if e, ok := thrown.(js.Error); ok && e.Type() == js.TypeObject && !e.Get("message").Truthy() {
		return e.Get("name").String()
	}
	return fmt.Sprint(thrown)
}

// get and call go through Reflect, so that what is thrown becomes a panic. Value.Get
// lets it pass through and end the program, and so may Value.Call after a failure.
func get(object js.Value, name string) js.Value {
	return js.Global().Get("Reflect").Call("get", object, name)
}

func call(object js.Value, method string, args ...any) js.Value {
	return js.Global().Get("Reflect").Call("apply", get(object, method), object, args)
}

func (prefix localStorage) Read(file string) ([]byte, error) {
	var item js.Value
	if err := withLocalStorage(func(s js.Value) { item = call(s, "getItem", string(prefix)+file) }); err != nil {
		return nil, err
	}
	if item.IsNull() {
		return nil, fs.ErrNotExist
	}
	return []byte(item.String()), nil
}

func (prefix localStorage) Write(file string, data []byte) error {
	return withLocalStorage(func(s js.Value) { call(s, "setItem", string(prefix)+file, string(data)) })
}

func (prefix localStorage) List() (files []string, err error) {
	err = withLocalStorage(func(s js.Value) {
		for i := range get(s, "length").Int() {
			if file, ok := strings.CutPrefix(call(s, "key", i).String(), string(prefix)); ok {
				files = append(files, file)
			}
		}
	})
	return files, err
}
