/** Answers as text: tables for people, and JSON and CSV for programs. */
@NullMarked
package io.tailback.cli.output;

import org.jspecify.annotations.NullMarked;
