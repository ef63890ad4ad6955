package shell

import (
	"runtime"
	"strings"

	"mvdan.cc/sh/v3/syntax"

	"example.com/parry/internal/pattern"
)

// Join returns a command that gives these words to a program when it is typed into this platform's
// shell: the Command Prompt on Windows, a POSIX shell elsewhere.
func Join(words ...string) string {
	if runtime.GOOS == "windows" {
		return joinWindows(words...)
	}
	return JoinPOSIX(words...)
}

// plainPOSIX matches a word that needs no quotes as an argument. syntax.Quote would quote some of
// these, such as --set=a=1, which is safe but harder to read.
var plainPOSIX = pattern.New(`^[\w./-][\w./:,+@%=-]*$`)

// JoinPOSIX is Join for a POSIX shell, on whatever platform.
func JoinPOSIX(words ...string) string {
	quoted := make([]string, len(words))
	for i, word := range words {
		if i > 0 && plainPOSIX().MatchString(word) {
			quoted[i] = word
			continue
		}
		var err error
		if quoted[i], err = syntax.Quote(word, syntax.LangPOSIX); err != nil {
			// Quote refuses what it cannot print, such as a tab. Single quotes keep it as it is.
			quoted[i] = "'" + strings.ReplaceAll(word, "'", `'\''`) + "'"
		}
	}
	return strings.Join(quoted, " ")
}

var (
	// plainWindows matches a word that neither the Command Prompt nor PowerShell takes apart.
	plainWindows = pattern.New(`^[\pL\pN_./\\:+=-]+$`)
	// backslashesBeforeQuote matches the only backslashes that a Windows program reads as escapes.
	backslashesBeforeQuote = pattern.New(`(\\*)("|$)`)
	// windowsVariable matches what the Command Prompt expands, even between quotes.
	windowsVariable = pattern.New(`%([A-Za-z_]\w*%)`)
)

func joinWindows(words ...string) string {
	quoted := make([]string, len(words))
	for i, word := range words {
		quoted[i] = quoteWindows(word)
	}
	return escapeOperators(strings.Join(quoted, " "))
}

// quoteWindows quotes a word by the rules with which a Windows program splits its command line.
func quoteWindows(word string) string {
	if plainWindows().MatchString(word) {
		return word
	}
	word = backslashesBeforeQuote().ReplaceAllString(word, "$1$1$2")
	word = strings.ReplaceAll(word, `"`, `\"`)
	// Closing the quotes for one letter spoils the variable's name, and leaves the word as it is.
	word = windowsVariable().ReplaceAllStringFunc(word, func(variable string) string {
		return `%"` + variable[1:2] + `"` + variable[2:]
	})
	return `"` + word + `"`
}

// escapeOperators puts a caret before each operator that the Command Prompt sees outside quotes.
// It takes \" for a quote like any other, so parts of a quoted word can be outside.
func escapeOperators(line string) string {
	var escaped strings.Builder
	inQuotes := false
	for _, r := range line {
		if r == '"' {
			inQuotes = !inQuotes
		}
		if !inQuotes && strings.ContainsRune("&|<>()^", r) {
			escaped.WriteByte('^')
		}
		escaped.WriteRune(r)
	}
	return escaped.String()
}
