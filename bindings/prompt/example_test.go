package prompt_test

import (
	"fmt"

	"github.com/yohamta/donburi"

	"github.com/ohashi-go/ohashi/bindings"
	"github.com/ohashi-go/ohashi/bindings/prompt"
	"github.com/ohashi-go/ohashi/input"
)

func ExamplePrompter_Name() {
	prompts := prompt.New(nil)
	for _, family := range []input.Family{input.FamilyXbox, input.FamilyPlayStation, input.FamilyNintendo} {
		fmt.Println(prompts.Name(input.PadSouth, family))
	}
	// Output:
	// A
	// Cross
	// B
}

func ExamplePrompter_Text() {
	player := bindings.AddPlayer(donburi.NewWorld(), defaults)
	fmt.Println(prompt.New(nil).Text(player, "Press {} to jump", jump))
	// Output: Press Space to jump
}
