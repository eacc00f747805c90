/**
 * The suite that every back end must pass. The <b>subjects</b> are the back ends under test, named in the system property
 * {@code tailback.conformance.backends}. The classes are run by JUnit, and are not API.
 */
@NullMarked
package io.tailback.conformance;

import org.jspecify.annotations.NullMarked;
