/**
 * What a solved scenario gives. An <b>answer</b> holds the result keys, for programs, and a <b>presentation</b>, for
 * people. Neither knows how it will be written.
 */
@NullMarked
package io.tailback.cli.answer;

import org.jspecify.annotations.NullMarked;
