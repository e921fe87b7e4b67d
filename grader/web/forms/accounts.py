"""Forms for getting in."""

from wtforms import HiddenField

from grader.web.forms.fields import Form, line, login_field, new_password_field, password_field

_NO_MAIL = "You will sign in with this. The site sends no mail."


class SignInForm(Form):
    login = login_field()
    password = password_field()
    next = HiddenField()
    held = HiddenField()


class FirstInstructorForm(Form):
    name = line("Your name", autocomplete="name")
    login = login_field(_NO_MAIL)
    password = new_password_field()


class CodeForm(Form):
    code = line("Code", help="From your instructor.", autocomplete="off", autocapitalize="characters")


class JoinForm(Form):
    """Its view removes the fields for what is known already."""

    first_name = line("First name", autocomplete="given-name")
    last_name = line("Last name", required=False, autocomplete="family-name")
    student_id = line("Student ID", required=False, help="If you have one.")
    login = login_field(_NO_MAIL)
    password = new_password_field()


class ResetForm(Form):
    password = new_password_field("New password")


class PasswordForm(Form):
    current = password_field("Current password")
    password = new_password_field("New password")
