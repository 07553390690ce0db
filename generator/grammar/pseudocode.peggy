// Code blocks and syntax tables. A syntax table's rows arrive as lines, with the descriptor after the element.

Code = _ @(@(FunctionDefinition / TableDefinition / Statements) _)*

// halve( x ) { return x >> 1 }
FunctionDefinition = callee:Identifier _ "(" _ parameters:Identifier|.., _ "," _| _ ")" _ body:Braces
  { return { kind: "function", name: callee, parameters, body, at: here() }; }

// Odd_Numbers[ 2 ][ 2 ] = { { 1, 3 }, { 5, 7 } }
TableDefinition = table:Identifier dimensions:(_ "[" _ @Expression _ "]")+ _ "=" _ rows:Rows (_ ";")?
  { return { kind: "table", name: table, dimensions, rows, at: here() }; }

Rows = "{" _ entries:(Rows / Entry)|1.., _ "," _| _ ","? _ "}" { return { entries, at: here() }; }

Entry = @Integer &(_ [,}]) / value:Expression { return value.kind === "number" ? value.value : value; }

Statements = statement:Statement { return { kind: "statement", statement }; }

Body = Braces / statement:Statement { return [statement]; }

Braces = "{" _ @(@Statement _)* "}"

Statement = If / For / While / DoWhile / @(Break / Return / Element / Simple) (" "* ";")?

If = "if" _ test:Test _ consequent:Body alternate:(_ "else" !WordCharacter _ @Body)?
  { return { kind: "if", test, consequent, alternate: alternate ?? [], at: here() }; }

For = "for" _ "(" _ init:Simple _ ";" _ test:Expression _ ";" _ update:Simple _ ")" _ body:Body
  { return { kind: "for", init, test, update, body, at: here() }; }

While = "while" _ test:Test _ body:Body { return { kind: "while", test, body, at: here() }; }

DoWhile = "do" !WordCharacter _ body:Body _ "while" _ test:Test { return { kind: "doWhile", test, body, at: here() }; }

Test = "(" _ @Expression _ ")"

Break = "break" !WordCharacter { return { kind: "break", at: here() }; }

// A value must start on the line of its "return".
Return = "return" !WordCharacter value:(" "* @Expression)?
  { return value ? { kind: "return", value, at: here() } : { kind: "return", at: here() }; }

// @@lamp_colour f(3)
Element = "@@" target:Reference descriptor:(" "+ @Call)?
  { return { kind: "read", target, descriptor: descriptor?.name ?? "", args: descriptor?.args ?? [], at: here() }; }

Simple
  = callee:Call { return invoke(callee.name, callee.args, here()); }
  / target:Reference _ change:Change { return { kind: "assign", target, ...change, at: here() }; }

Change
  = step:("++" / "--") { return { operator: step[0], value: number(1, here()) }; }
  / operator:("<<" / ">>" / [-+*/%&|^])? "=" _ value:Expression { return operator ? { operator, value } : { value }; }

// The ASCIIMath behind a picture, without its quotation marks: Sign(x)={[1;,x>0],[0;,otherwise]}
Formula = callee:Identifier "(" parameters:Identifier|.., _ "," _| ")" _ "=" _ body:(Cases / Result) _
  { return { kind: "function", name: callee, parameters, body, at: here() }; }

Result = value:Expression { return [{ kind: "return", value, at: here() }]; }

Cases = "{" cases:("[" _ @Result ";," _ @("otherwise" { return undefined; } / Expression) "]")|1.., _ "," _| "}"
  {
    const [otherwise, otherwiseTest] = cases.pop();
    return cases.reduceRight(
      (alternate, [consequent, test], index) => [
        { kind: "if", test, consequent, alternate, at: test.at, ...(index === cases.length - 1 && otherwiseTest && { otherwiseTest }) },
      ],
      otherwise,
    );
  }
