package io.tailback;

/**
 * Whether a back end can run here.
 *
 * @param name the name that {@link Engine#of(String)} takes
 * @param available whether it loaded
 * @param detail what it loaded and which kernels it borrows, or else why it did not load
 */
public record BackendStatus(String name, boolean available, String detail) {}
