import { declareKeyword, variable, type Declaration } from "../declare";

const loop = "for i from 1 to 10 when i < 6 list i^2";
const guarded = 'try 1/0 else "no value"';

/** Each reserved word or operator without methods: its meaning, and an example. */
const meanings: readonly (readonly [names: string, summary: string, example: string])[] = [
  [
    "if then else",
    "`if c then a else b` evaluates one branch. Without `else`, a false condition gives null.",
    "if odd 3 then 1 else 2",
  ],
  [
    "for in from to when",
    "`for i in L` or `for i from a to b`, then `when c` to stop early, then `list x`, `do y` or both.",
    loop,
  ],
  [
    "while",
    "`while c list x do y` repeats as long as c is true. It needs `list`, `do` or both.",
    "n = 0\nwhile n < 3 list n = n + 1",
  ],
  ["list", "The clause of a loop whose values are collected in a list.", loop],
  ["do", "The clause of a loop that is evaluated for its effect.", "for i to 2 do print i"],
  [
    "break",
    "Leaves the loop, `apply` or `scan`. `break x` gives it the value x.",
    "for i from 1 do if i^2 > 50 then break i",
  ],
  [
    "continue",
    "Goes on to the next pass of the loop. In a `list` clause, `continue x` collects x.",
    "for i to 5 list if odd i then continue else i",
  ],
  ["return", "Leaves the function with a value.", "f = n -> (if n < 0 then return 0; n)\nf(-1)"],
  ["try", "`try a then b else c` gives c if a fails with an error or an alarm. It never catches a cancel.", guarded],
  ["throw catch", "`throw x` leaves the nearest `catch`, which gives x.", "catch scan(10, i -> if i > 3 then throw i)"],
  [
    "shield",
    "Holds back an alarm that was set before it, until its expression has a value. One that is set inside rings there, as in Macaulay2.",
    "shield 2^10",
  ],
  [
    "new of",
    "`new T from x` makes an instance of T, and `new Type of P` makes a type.",
    "Point = new Type of List\nnew Point from {1, 2}",
  ],
  ["symbol", "`symbol x` is the name x itself, whatever value it has.", "x = 1\nsymbol x"],
  ["local", "`local x` declares x in the present scope, and gives its symbol.", "f = () -> (x := local x; x_1)\nf()"],
  ["global threadVariable", "`global x` is the global name x, even where a local one hides it.", "global x"],
  ["time", "Evaluates its expression, and prints the processor time that it took.", "time 2^100"],
  ["elapsedTime", "Evaluates its expression, and prints the time that passed.", "elapsedTime 2^100"],
  ["timing", "Gives the processor time in seconds and the value, as a list.", "last timing 2^100"],
  ["elapsedTiming", "Gives the time that passed in seconds and the value, as a list.", "last elapsedTiming 2^100"],
  [
    "=",
    "Assigns to a variable, to several at once, or to an entry. `x += 1` and its like update one.",
    "(a, b) = (1, 2)\na += b",
  ],
  [":=", "Declares a local variable, or installs a method.", "f = n -> (m := n + 1; m^2)\nf 2"],
  ["<-", "Assigns to the symbol that the left side evaluates to.", 'getSymbol "x" <- 3\nx'],
  [
    "->",
    "Makes a function. `x -> ...` takes any arguments as one value; `(x, y) -> ...` takes exactly two.",
    "((x, y) -> x + y)(1, 2)",
  ],
  ["=>", "Makes a pair of a key and a value, as options and hash tables use.", "hashTable {a => 1}"],
  [
    "=== =!=",
    "Whether two values are, or are not, strictly the same: of one class and with the same contents.",
    "1 === 2/2",
  ],
  ["!=", "The negation of `==`.", "1 != 2"],
  ["< <= > >=", "Compares two values, by way of `?`.", "1/3 < 1/2"],
  ["#", "`#x` is the length. `x#i` is an element or the value of a key; -1 is the last index.", "{5, 6, 7}#-1"],
  ["#? .?", "Whether a list has this index, or a table this key.", "{5, 6}#?2"],
  [".", "`H.key` is the value in a table of the global symbol `key`.", "(hashTable {a => 1}).a"],
];

export const keywordDocumentation: Declaration[] = meanings.flatMap(([names, summary, example]) =>
  names.split(" ").map((name) => declareKeyword(name, { summary, example })),
);

export const outputVariables: Declaration[] = [
  variable("oo", () => null, "The last value that was not null. `o12` is the value of statement 12."),
  variable("ooo", () => null, "The value before `oo`."),
  variable("oooo", () => null, "The value before `ooo`."),
];
