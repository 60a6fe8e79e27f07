! An adapter for handbook check. It answers one problem and one procedure: put your own in their place.
!
!   gfortran -o adapter adapter.f90
!   handbook check --plain -- ./adapter
!
! `handbook show NAME` gives a procedure's parameters. Only replies may go to standard output.

! The plain form of the protocol, version 1. This module needs no change.
module plain
  use, intrinsic :: iso_fortran_env, only: dp => real64, error_unit, output_unit
  implicit none

  ! A vector is one row, a logical value 1 or 0, and an unset element NaN.
  type field
    character(64) :: name
    real(dp), allocatable :: x(:, :)
  end type

  character(64) :: subject
  type(field), allocatable :: fields(:)
  character(*), parameter :: every_digit = '(*(1x, es24.16e3))'

contains

  ! False at the end of the input.
  logical function next_request()
    character(200) :: line, word
    integer :: version, total, rows, columns, status, i, j, k
    read (*, '(a)', iostat=status) line
    next_request = status == 0
    if (.not. next_request) return
    if (line(:8) /= 'plain 1 ') stop 'this adapter reads the plain form, version 1: give --plain'
    read (line, *) word, version, word, subject, total
    if (allocated(fields)) deallocate (fields)
    allocate (fields(total))
    do k = 1, total
      read (*, *) word, fields(k)%name, rows, columns
      allocate (fields(k)%x(rows, columns))
      read (*, *) ((fields(k)%x(i, j), j=1, columns), i=1, rows)
    end do
    read (*, *) word
  end function

  logical function has(name)
    character(*), intent(in) :: name
    has = any(fields%name == name)
  end function

  function matrix(name) result(x)
    character(*), intent(in) :: name
    real(dp), allocatable :: x(:, :)
    integer :: k
    do k = 1, size(fields)
      if (fields(k)%name == name) exit
    end do
    if (k > size(fields)) then
      write (error_unit, *) 'the request has no field ', name
      stop 2
    end if
    x = fields(k)%x
  end function

  function vector(name) result(x)
    character(*), intent(in) :: name
    real(dp), allocatable :: x(:)
    x = pack(matrix(name), .true.)
  end function

  real(dp) function scalar(name)
    character(*), intent(in) :: name
    associate (x => vector(name))
      scalar = x(1)
    end associate
  end function

  subroutine put_scalar(name, x)
    character(*), intent(in) :: name
    real(dp), intent(in) :: x
    write (*, *) 'scalar ', name, 1, 1
    write (*, every_digit) x
  end subroutine

  subroutine put_vector(name, x)
    character(*), intent(in) :: name
    real(dp), intent(in) :: x(:)
    write (*, *) 'vector ', name, 1, size(x)
    write (*, every_digit) x
  end subroutine

  subroutine put_matrix(name, x)
    character(*), intent(in) :: name
    real(dp), intent(in) :: x(:, :)
    write (*, *) 'matrix ', name, shape(x)
    write (*, every_digit) transpose(x)
  end subroutine

  subroutine end_reply()
    write (*, *) 'end'
    flush (output_unit)
  end subroutine
end module

program adapter
  use plain
  implicit none

  do while (next_request())
    select case (subject)
    case ('cholesky')
      call cholesky(matrix('a'))
    case ('I-1:choldet1')
      call choldet1(nint(scalar('n')))
    case default
      write (*, *) 'unsupported'
    end select
    call end_reply()
  end do

contains

  ! The port. Writes L below the diagonal of a, and 1/L(i,i) in p.
  subroutine factorise(n, a, p, definite)
    integer, intent(in) :: n
    real(dp), intent(inout) :: a(n, n)
    real(dp), intent(out) :: p(n)
    logical, intent(out) :: definite
    real(dp) :: x(n)
    integer :: i
    do i = 1, n
      x(i:) = a(i, i:) - matmul(a(i:, :i - 1), a(i, :i - 1))
      definite = x(i) > 0
      if (.not. definite) return
      p(i) = 1/sqrt(x(i))
      a(i + 1:, i) = x(i + 1:)*p(i)
    end do
  end subroutine

  ! A problem: any method will do, and where there is no answer the reply is an error.
  subroutine cholesky(a)
    real(dp), intent(in) :: a(:, :)
    real(dp) :: l(size(a, 1), size(a, 1)), p(size(a, 1))
    logical :: definite
    integer :: i
    l = a
    call factorise(size(p), l, p, definite)
    if (.not. definite) then
      write (*, *) 'error the matrix is not positive definite'
      return
    end if
    do i = 1, size(p)
      l(i, i) = 1/p(i)
      l(i, i + 1:) = 0
    end do
    call put_matrix('l', l)
  end subroutine

  ! A procedure: the book's parameters by name, and the label that it leaves by.
  subroutine choldet1(n)
    integer, intent(in) :: n
    real(dp) :: a(n, n), p(n), d1
    logical :: definite
    integer :: i, d2, shift
    a = matrix('a')
    call factorise(n, a, p, definite)
    if (.not. definite) then
      write (*, *) 'exit fail'
      return
    end if
    d1 = 1
    d2 = 0
    do i = 1, n
      d1 = d1/p(i)/p(i)
      shift = 4*ceiling(exponent(d1)/4.0)
      d1 = scale(d1, -shift)
      d2 = d2 + shift
    end do
    call put_matrix('a', a)
    call put_vector('p', p)
    call put_scalar('d1', d1)
    call put_scalar('d2', real(d2, dp))
  end subroutine
end program
